package org.conecert.properties.fast;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.conecert.fast.jordan.Vectors;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Ratio;
import org.conecert.reference.Algebra;
import org.conecert.reference.Spectrum;
import org.conecert.reference.Vector;

/** One algebra in both implementations. Errors are measured exactly, in the reference's norm. */
record Twin(String shape, List<Block> blocks, org.conecert.fast.jordan.Algebra fast, Algebra exact) {
    /** From a shape such as "psd 2, soc 3". */
    static Twin of(String shape) {
        List<Block> blocks = Arrays.stream(shape.split(", "))
                .map(block -> block.split(" ", 2))
                .map(words -> new Block(Cone.valueOf(words[0].toUpperCase(Locale.ROOT)), Integer.parseInt(words[1])))
                .toList();
        return new Twin(shape, blocks, org.conecert.fast.jordan.Algebra.of(blocks), Algebra.of(blocks));
    }

    static List<Twin> all(String... shapes) {
        return Arrays.stream(shapes).map(Twin::of).toList();
    }

    /** Every kind of algebra, the degenerate sizes among them. */
    static List<Twin> everyKind() {
        return all(
                "nonneg 1",
                "nonneg 5",
                "soc 1",
                "soc 2",
                "soc 5",
                "rsoc 2",
                "rsoc 4",
                "psd 1",
                "psd 2",
                "psd 4",
                "herm 1",
                "herm 3",
                "psd 2, soc 3, nonneg 2",
                "rsoc 3, psd 3");
    }

    /** Every kind, at ranks where exact runs are quick and a subspace can be thin. */
    static List<Twin> small() {
        return all("nonneg 5", "psd 3", "herm 3", "soc 3, soc 3", "rsoc 3, nonneg 1", "psd 2, soc 3");
    }

    int rank() {
        return exact.rank();
    }

    int dimension() {
        return exact.dimension();
    }

    /** γ = 16nu: the relative error allowed to a backward-stable operation in dimension n. */
    double gamma() {
        return 16 * dimension() * 0x1p-53;
    }

    static double[] doubles(Vector x) {
        return Arrays.stream(x.toRatios()).mapToDouble(Ratio::toDouble).toArray();
    }

    static Vector exactly(double[] plain) {
        return Vector.of(Arrays.stream(plain).mapToObj(Ratio::ofDouble).toArray(Ratio[]::new));
    }

    double[] toFast(Vector x) {
        return fast.fromPlain(doubles(x));
    }

    Vector toExact(double[] x) {
        return exactly(fast.toPlain(x));
    }

    double inner(Vector x, Vector y) {
        return exact.inner(x, y).toDouble();
    }

    double norm(Vector x) {
        return Math.sqrt(inner(x, x));
    }

    /** The error is at most γ·scale, where the scale is the size of the result times its condition number. */
    void assertAgree(String what, Vector expected, double[] actual, double scale) {
        assertTrue(Double.isFinite(Vectors.maxAbs(actual)), () -> what + " is not finite in " + shape);
        assertAgree(what, 0, norm(expected.minus(toExact(actual))), scale);
    }

    void assertAgree(String what, double expected, double actual, double scale) {
        assertEquals(expected, actual, gamma() * scale, () -> what + " in " + shape);
    }

    void assertAtMost(String what, double value, double bound) {
        assertTrue(value <= bound, () -> what + " in " + shape + ": " + value + " > " + bound);
    }

    Vector integers(Random random) {
        return Vector.of(random.longs(dimension(), -9, 10).toArray());
    }

    /** Entries of full precision, up to 2^40 apart in size. */
    Vector uneven(Random random) {
        return exactly(random.ints(dimension(), -20, 21)
                .mapToDouble(k -> Math.scalb(random.nextGaussian(), k))
                .toArray());
    }

    double[] gaussian(Random random) {
        return DoubleStream.generate(random::nextGaussian).limit(dimension()).toArray();
    }

    /** An exact Jordan frame. */
    List<Vector> frame(Random random) {
        return Spectrum.frameNear(exact, integers(random), 2);
    }

    /** Σ λᵢcᵢ, exactly. */
    static Vector combine(double[] values, List<Vector> frame) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> frame.get(i).times(Ratio.ofDouble(values[i])))
                .reduce(Vector::plus)
                .orElseThrow()
                .reduced();
    }

    /** Positive eigenvalues, some of them equal, and up to about 2^bits apart. */
    double[] eigenvalues(Random random, int bits) {
        return DoubleStream.generate(() -> Math.scalb(1.0 + random.nextInt(3), -bits * random.nextInt(3) / 2))
                .limit(rank())
                .toArray();
    }

    /** The distance from one of the values to the nearest other, or 1 if that is less. */
    static double gap(double[] values, int i) {
        return IntStream.range(0, values.length)
                .filter(j -> j != i)
                .mapToDouble(j -> Math.abs(values[j] - values[i]))
                .reduce(1, Math::min);
    }

    /** The equation whose pairing with any y, as a model takes it, is trace(x∘y). */
    double[] equation(double[] plain) {
        double[] equation = plain.clone();
        int start = 0;
        for (Block block : blocks) {
            for (int i = 0; block.cone() == Cone.SOC && block.size() > 1 && i < block.rows(); i++) {
                equation[start + i] *= 2;
            }
            start += block.rows();
        }
        return equation;
    }
}
