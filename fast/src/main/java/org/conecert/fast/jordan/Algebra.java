package org.conecert.fast.jordan;

import java.util.ArrayList;
import java.util.List;
import org.conecert.model.Block;
import org.conecert.model.Cone;

/**
 * A Euclidean Jordan algebra, immutable. An element is an array in <em>isometric</em> coordinates, where trace(x∘y) is
 * the dot product; <em>plain</em> coordinates are the model's rows.
 */
public sealed interface Algebra permits Orthant, SecondOrder, RotatedSecondOrder, Semidefinite, Hermitian, Product {
    /** The algebra whose cone of squares is the product of these blocks. Adjacent orthants become one. */
    static Algebra of(List<Block> blocks) {
        List<Algebra> factors = new ArrayList<>();
        for (Block block : blocks) {
            Algebra factor = of(block.cone(), block.size());
            int last = factors.size() - 1;
            if (factor instanceof Orthant && last >= 0 && factors.get(last) instanceof Orthant before) {
                factors.set(last, new Orthant(before.dimension() + factor.dimension()));
            } else {
                factors.add(factor);
            }
        }
        return factors.size() == 1 ? factors.get(0) : new Product(factors);
    }

    private static Algebra of(Cone cone, int size) {
        return switch (cone) {
            case NONNEG -> new Orthant(size);
            case SOC -> size == 1 ? new Orthant(1) : new SecondOrder(size);
            case RSOC -> new RotatedSecondOrder(size);
            case PSD -> new Semidefinite(size);
            case ZERO -> throw new IllegalArgumentException("a zero block has no interior: state it as equations");
            case HERM -> new Hermitian(size);
            case EXP, EXP_DUAL, POW, POW_DUAL ->
                throw new IllegalArgumentException(
                        "the cone " + cone.label() + " is not symmetric, so it has no algebra");
        };
    }

    int dimension();

    int rank();

    double[] identity();

    /** The Jordan product x∘y. */
    double[] multiply(double[] x, double[] y);

    /** A new workspace for spectral decompositions. */
    Frame frame();

    double[] fromPlain(double[] plain);

    double[] toPlain(double[] x);

    /** The element whose trace inner product with any y is the model's pairing of these plain rows with y. */
    default double[] fromFunctional(double[] plain) {
        return fromPlain(plain);
    }

    /** The decomposition of x in a frame of its own. */
    default Frame decompose(double[] x) {
        Frame frame = frame();
        frame.decompose(x);
        return frame;
    }

    /** The eigenvalues, in no particular order. */
    default double[] eigenvalues(double[] x) {
        double[] values = new double[rank()];
        frame().eigenvalues(x, values);
        return values;
    }

    default double leastEigenvalue(double[] x) {
        double[] values = eigenvalues(x);
        return values[Vectors.argMin(values)];
    }

    default double trace(double[] x) {
        return Vectors.dot(identity(), x);
    }

    /** The logarithm of the determinant of an interior x, whose determinant itself may be out of range. */
    default double logDeterminant(double[] x) {
        double sum = 0;
        for (double value : eigenvalues(x)) {
            sum += Math.log(value);
        }
        return sum;
    }

    /** The least ratio of two eigenvalues that share coordinates. Near the unit roundoff, x is lost in rounding. */
    default double resolution(double[] x) {
        double[] values = eigenvalues(x);
        return values[Vectors.argMin(values)] / Math.abs(values[Vectors.argMax(values)]);
    }
}
