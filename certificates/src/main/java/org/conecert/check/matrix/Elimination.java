package org.conecert.check.matrix;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.conecert.certificate.Algebraic;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/**
 * Symmetric fraction-free (Bareiss) elimination, over the integers or a number field. It needs no hint, and always
 * decides.
 *
 * @param divider the map that divides by a number, where that leaves no remainder
 */
record Elimination<T>(
        T zero,
        T one,
        BinaryOperator<T> times,
        BinaryOperator<T> minus,
        Function<T, UnaryOperator<T>> divider,
        ToIntFunction<T> signum) {

    private static final Elimination<BigInteger> INTEGERS = new Elimination<>(
            BigInteger.ZERO,
            BigInteger.ONE,
            BigInteger::multiply,
            BigInteger::subtract,
            divisor -> a -> a.divide(divisor),
            BigInteger::signum);

    private static final Elimination<Algebraic> FIELD = new Elimination<>(
            Algebraic.of(Ratio.ZERO),
            Algebraic.of(Ratio.ONE),
            Algebraic::times,
            Algebraic::minus,
            divisor -> {
                Algebraic inverse = divisor.inverse();
                return a -> inLowestTerms(a.times(inverse));
            },
            Algebraic::signum);

    static Signature<SparseVector> overRationals(Symmetric matrix, Runnable checkpoint) {
        BigInteger multiple = Vectors.commonDenominator(
                IntStream.range(0, matrix.order()).mapToObj(matrix::column).toList());
        List<List<BigInteger>> lower = new ArrayList<>();
        for (int i = 0; i < matrix.order(); i++) {
            checkpoint.run();
            lower.add(Arrays.asList(Vectors.integers(matrix.column(i), multiple, i + 1)));
        }
        return INTEGERS.run(lower, checkpoint)
                .map(x -> Vectors.primitive(
                        SparseVector.of(x.stream().map(Ratio::of).toArray(Ratio[]::new))));
    }

    static Signature<FieldVector> overField(FieldVector[] columns, Runnable checkpoint) {
        Algebraic multiple = Algebraic.of(Ratio.of(Vectors.commonDenominator(Arrays.stream(columns)
                .flatMap(column -> column.parts().stream())
                .toList())));
        List<List<Algebraic>> lower = new ArrayList<>();
        for (FieldVector column : columns) {
            Algebraic[] row = new Algebraic[lower.size() + 1];
            Arrays.setAll(row, j -> inLowestTerms(column.get(j).times(multiple)));
            lower.add(Arrays.asList(row));
        }
        return FIELD.run(lower, checkpoint).map(x -> {
            FieldVector.Builder vector = FieldVector.builder();
            IntStream.range(0, x.size()).forEach(i -> vector.add(i, x.get(i)));
            return vector.build(x.size());
        });
    }

    private static Algebraic inLowestTerms(Algebraic a) {
        return a.field().number(a.coefficients());
    }

    /** Works in place on the rows of the lower triangle. */
    private Signature<List<T>> run(List<List<T>> a, Runnable checkpoint) {
        List<List<T>> kernel = new ArrayList<>();
        // At step k, rows and columns from k on hold the Schur complement times the last positive pivot.
        T previous = one;
        for (int k = 0; k < a.size(); k++) {
            T pivot = a.get(k).get(k);
            if (signum.applyAsInt(pivot) > 0) {
                UnaryOperator<T> divide = divider.apply(previous);
                for (int i = k + 1; i < a.size(); i++) {
                    checkpoint.run();
                    List<T> row = a.get(i);
                    for (int j = k + 1; j <= i; j++) {
                        T across = times.apply(row.get(k), a.get(j).get(k));
                        row.set(j, divide.apply(minus.apply(times.apply(row.get(j), pivot), across)));
                    }
                }
                previous = pivot;
            } else {
                // A semidefinite matrix has no negative pivot, and only zeros below a pivot that is 0.
                List<T> x = backSubstitute(a, k, previous, checkpoint);
                for (int i = k; i < a.size(); i++) {
                    if (!a.get(i).get(k).equals(zero)) {
                        return Signature.refutedBy(x);
                    }
                }
                kernel.add(x);
            }
        }
        return Signature.withKernel(kernel);
    }

    /**
     * The vector that ends at this index and that the rows before it take to 0. With the last pivot as its last entry,
     * Cramer's rule makes every division exact.
     */
    private List<T> backSubstitute(List<List<T>> a, int last, T pivot, Runnable checkpoint) {
        List<T> x = new ArrayList<>(Collections.nCopies(a.size(), zero));
        x.set(last, pivot);
        for (int k = last - 1; k >= 0; k--) {
            checkpoint.run();
            if (!a.get(k).get(k).equals(zero)) {
                T sum = zero;
                for (int i = k + 1; i <= last; i++) {
                    sum = minus.apply(sum, times.apply(a.get(i).get(k), x.get(i)));
                }
                x.set(k, divider.apply(a.get(k).get(k)).apply(sum));
            }
        }
        return x;
    }
}
