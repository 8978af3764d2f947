package org.conecert.solver.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.conecert.certificate.Algebraic;
import org.conecert.certificate.NumberField;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.lattice.IntegerRelations;
import org.conecert.numerics.threads.Cancellation;
import org.conecert.program.ExactVectors;
import org.conecert.program.Program;
import org.conecert.program.cone.FaceSpan;
import org.jspecify.annotations.Nullable;

/**
 * Finds one number field that holds the coefficients of some faces, and each coefficient in it.
 *
 * <p>One face's coefficients are algebraic integers over a common denominator, which gives each a long minimal
 * polynomial. The lattice that they span has a short basis, though, and the ratios of its members are free of that
 * denominator. So those ratios are recognized first.
 */
final class FieldRecognizer {
    /** The lattice is spanned from at most so many coefficients. */
    private static final int SAMPLE = 18;

    private static final double[] TRUSTED_SHARES = {1, 0.75, 0.5};
    private static final double DISTINCT = 1e-12;
    private static final int LARGEST_SQUARE_ROOT = 10_000;

    /** @param numbers for each face, its coefficients times a common factor */
    record Recognized(NumberField field, List<List<Algebraic>> numbers) {}

    private PrimitiveElement generator;
    private final List<Algebraic> candidates = new ArrayList<>();

    private FieldRecognizer(PrimitiveElement generator) {
        this.generator = generator;
    }

    /** @param first the field to start from. It is kept if it is large enough */
    static @Nullable Recognized of(List<FaceSpan> faces, @Nullable NumberField first) {
        // The faces' accuracy is an estimate, and too high a one hides every relation.
        return DoubleStream.of(TRUSTED_SHARES)
                .mapToObj(share -> atFullAccuracy(
                        faces.stream().map(face -> face.trusting(share)).toList(), first))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Recognized atFullAccuracy(List<FaceSpan> faces, @Nullable NumberField first) {
        FieldRecognizer recognizer =
                new FieldRecognizer(first == null ? PrimitiveElement.RATIONAL : PrimitiveElement.of(first));
        List<List<Ratio>> bases =
                faces.stream().map(FieldRecognizer::shortBasis).toList();
        for (int k = 0; k < faces.size(); k++) {
            if (!recognizer.include(faces.get(k), bases.get(k))) {
                return null;
            }
        }
        if (!recognizer.generator.field().equals(first)) {
            recognizer.shorten();
        }
        List<List<Algebraic>> numbers = new ArrayList<>();
        for (int k = 0; k < faces.size(); k++) {
            List<Algebraic> exact =
                    recognizer.express(faces.get(k), bases.get(k).get(0));
            if (exact == null) {
                return null;
            }
            numbers.add(exact);
        }
        return new Recognized(recognizer.generator.field(), numbers);
    }

    /** Numbers of which the face's coefficients are combinations with small whole weights. */
    private static List<Ratio> shortBasis(FaceSpan face) {
        List<Ratio> sample = new ArrayList<>();
        for (Ratio x : face.numbers()) {
            double size = Math.abs(x.toDouble());
            if (sample.size() < SAMPLE
                    && size > DISTINCT
                    && sample.stream().allMatch(old -> Math.abs(Math.abs(old.toDouble()) - size) > DISTINCT)) {
                sample.add(x);
            }
        }
        Ratio[] values = sample.toArray(Ratio[]::new);
        List<SparseVector> relations = values.length == 1
                ? List.of()
                : IntegerRelations.among(new Ratio[][] {values}, face.bits(), Cancellation::check);
        if (relations.isEmpty() || relations.size() == values.length) {
            return sample;
        }
        // The values lie in the span of the relations' complement. Their coordinates there are the basis.
        List<SparseVector> hull = ExactVectors.complement(relations, values.length);
        List<SparseVector> gram = hull.stream()
                .map(u -> SparseVector.of(products(hull, u.toArray())))
                .toList();
        return List.of(Objects.requireNonNull(ExactVectors.eliminate(gram, hull.size())
                .complete(ExactVectors.zeros(hull.size()), products(hull, values))));
    }

    private static Ratio[] products(List<SparseVector> vectors, Ratio[] v) {
        return vectors.stream().map(u -> Program.dot(u, v)).toArray(Ratio[]::new);
    }

    /** Enlarges the field until it holds a face's coefficients. */
    private boolean include(FaceSpan face, List<Ratio> basis) {
        if (face.numbers().size() == 1) {
            return true;
        }
        List<Ratio> ratios = new ArrayList<>(basis.subList(1, basis.size()));
        ratios.addAll(face.numbers());
        for (int k = 0; k < ratios.size(); k++) {
            Ratio x = ratios.get(k).over(basis.get(0));
            Algebraic exact = generator.express(x, face.bits());
            if (exact == null && extend(x, face.bits())) {
                exact = generator.express(x, face.bits());
            }
            if (exact == null) {
                return false;
            }
            if (k < SAMPLE && exact.signum() != 0) {
                candidates.addAll(List.of(exact, exact.inverse()));
            }
        }
        return true;
    }

    /** All but a few of the numbers x + kθ generate the field of x and θ. */
    private boolean extend(Ratio x, int bits) {
        for (int k = 0; k <= (generator.degree() == 1 ? 0 : 2); k++) {
            PrimitiveElement larger =
                    PrimitiveElement.recognize(x.plus(generator.value().times(Ratio.of(k))), bits, generator.degree());
            if (larger != null && larger.express(generator.value(), bits) != null) {
                generator = larger;
                candidates.clear();
                candidates.add(larger.field().number(List.of(Ratio.ZERO, Ratio.ONE)));
                return true;
            }
        }
        return false;
    }

    /** Takes the generator with the shortest minimal polynomial of those that were met, or a square root. */
    private void shorten() {
        if (generator.degree() == 1) {
            return;
        }
        record Choice(Algebraic number, List<Ratio> polynomial) {}
        PrimitiveElement shorter = generator.degree() == 2
                ? squareRoot(generator.field().polynomial())
                : candidates.stream()
                        .distinct()
                        .limit(2 * SAMPLE)
                        .map(number -> new Choice(number, number.minimalPolynomial()))
                        .filter(choice -> choice.polynomial().size() > generator.degree())
                        .min(Comparator.comparingInt(choice -> length(choice.polynomial())))
                        .map(best -> PrimitiveElement.rootNear(
                                best.polynomial(), best.number().lower(Long.SIZE)))
                        .orElse(null);
        generator = shorter == null ? generator : shorter;
    }

    private static int length(List<Ratio> polynomial) {
        return polynomial.stream()
                .mapToInt(a -> a.numerator().abs().bitLength())
                .sum();
    }

    /** The root of the discriminant, without its small square factors. */
    private static @Nullable PrimitiveElement squareRoot(List<Ratio> quadratic) {
        BigInteger radicand = quadratic
                .get(1)
                .numerator()
                .pow(2)
                .subtract(quadratic
                        .get(0)
                        .numerator()
                        .multiply(quadratic.get(2).numerator())
                        .shiftLeft(2));
        for (long root = 2; root <= LARGEST_SQUARE_ROOT; root++) {
            BigInteger square = BigInteger.valueOf(root * root);
            while (radicand.mod(square).signum() == 0) {
                radicand = radicand.divide(square);
            }
        }
        return PrimitiveElement.rootNear(
                List.of(Ratio.of(radicand.negate()), Ratio.ZERO, Ratio.ONE), Ratio.of(radicand.sqrt()));
    }

    /** The coefficients over a scale that makes them short. Equations do not mind the factor. */
    private @Nullable List<Algebraic> express(FaceSpan face, Ratio scale) {
        List<Algebraic> scaled = new ArrayList<>();
        for (Ratio x : face.numbers()) {
            Algebraic exact =
                    face.numbers().size() == 1 ? Algebraic.of(x) : generator.express(x.over(scale), face.bits());
            if (exact == null) {
                return null;
            }
            scaled.add(exact);
        }
        return scaled.get(0).signum() == 0 ? null : scaled;
    }
}
