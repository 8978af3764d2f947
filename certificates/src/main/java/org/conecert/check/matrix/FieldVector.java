package org.conecert.check.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.conecert.certificate.Algebraic;
import org.conecert.certificate.NumberField;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/**
 * An immutable vector p0 + p1·θ + … over a number field, held as its rational parts. A rational linear map acts on each
 * part alone. Nearly every vector is rational and has one part, so it costs what a {@link SparseVector} does.
 */
public final class FieldVector {
    private static final NumberField RATIONALS = Algebraic.of(Ratio.ZERO).field();

    private final NumberField field;

    /** At least one, and no more than the field's degree. The last is not 0, unless it is the only one. */
    private final List<SparseVector> parts;

    private FieldVector(NumberField field, List<SparseVector> parts) {
        this.field = field;
        this.parts = parts;
    }

    public static FieldVector of(SparseVector rational) {
        return new FieldVector(RATIONALS, List.of(rational));
    }

    /** From at least one part. The field's polynomial turns high powers of θ into lower ones. */
    public static FieldVector of(NumberField field, List<SparseVector> given) {
        List<SparseVector> parts = new ArrayList<>(given);
        int degree = field.degree();
        while (parts.size() > degree
                || (parts.size() > 1 && parts.get(parts.size() - 1).nonZeros() == 0)) {
            SparseVector last = parts.remove(parts.size() - 1);
            for (int k = 0; k < degree && last.nonZeros() > 0; k++) {
                Ratio factor = field.polynomial().get(k).over(field.polynomial().get(degree));
                int place = parts.size() - degree + k;
                parts.set(place, Vectors.sum(parts.get(place), last.times(factor.negate())));
            }
        }
        return new FieldVector(parts.size() == 1 ? RATIONALS : field, parts);
    }

    public static Builder builder() {
        return new Builder();
    }

    public int size() {
        return parts.get(0).size();
    }

    public boolean isRational() {
        return parts.size() == 1;
    }

    public boolean isZero() {
        return isRational() && parts.get(0).nonZeros() == 0;
    }

    public List<SparseVector> parts() {
        return Collections.unmodifiableList(parts);
    }

    /** The coefficient of θ to this power. */
    public SparseVector part(int power) {
        return power < parts.size() ? parts.get(power) : SparseVector.zero(size());
    }

    /** The indices of the entries that are not 0, in order. */
    public int[] support() {
        if (isRational()) {
            int[] indices = new int[parts.get(0).nonZeros()];
            Arrays.setAll(indices, parts.get(0)::index);
            return indices;
        }
        return parts.stream()
                .flatMapToInt(part -> IntStream.range(0, part.nonZeros()).map(part::index))
                .sorted()
                .distinct()
                .toArray();
    }

    public Algebraic get(int index) {
        return apply(part -> part.get(index));
    }

    /** The image under a rational linear function. */
    public Algebraic apply(Function<SparseVector, Ratio> linear) {
        return isRational()
                ? Algebraic.of(linear.apply(parts.get(0)))
                : field.number(parts.stream().map(linear).toList());
    }

    /** The image under a rational linear map. */
    public FieldVector map(UnaryOperator<SparseVector> linear) {
        return isRational()
                ? of(linear.apply(parts.get(0)))
                : of(field, parts.stream().map(linear).toList());
    }

    /** The columns of the image under a rational linear map to matrices. */
    public FieldVector[] split(Function<SparseVector, SparseVector[]> linear) {
        List<SparseVector[]> images = parts.stream().map(linear).toList();
        FieldVector[] columns = new FieldVector[images.get(0).length];
        Arrays.setAll(
                columns,
                j -> isRational()
                        ? of(images.get(0)[j])
                        : of(field, images.stream().map(image -> image[j]).toList()));
        return columns;
    }

    /** See {@link Vectors#window}. */
    public FieldVector window(int first, int size) {
        return map(part -> Vectors.window(part, first, size));
    }

    public FieldVector negate() {
        return map(part -> part.times(Ratio.of(-1)));
    }

    public FieldVector plus(SparseVector other) {
        return plus(of(other));
    }

    public FieldVector plus(FieldVector other) {
        List<SparseVector> sum = new ArrayList<>();
        for (int p = 0; p < Math.max(parts.size(), other.parts.size()); p++) {
            sum.add(Vectors.sum(part(p), other.part(p)));
        }
        return of(isRational() ? other.field : field, sum);
    }

    public Algebraic dot(FieldVector other) {
        if (other.isRational()) {
            return apply(part -> Vectors.dot(part, other.parts.get(0)));
        }
        Algebraic theta = other.field.number(List.of(Ratio.ZERO, Ratio.ONE));
        Algebraic sum = Algebraic.of(Ratio.ZERO);
        for (int p = other.parts.size() - 1; p >= 0; p--) {
            sum = sum.times(theta).plus(dot(of(other.parts.get(p))));
        }
        return sum;
    }

    /** The sum of the columns, each of this size, with this vector's entries as their weights. */
    public FieldVector combine(IntFunction<FieldVector> columns, int size) {
        FieldVector longest = this;
        for (int index : support()) {
            longest = columns.apply(index).parts.size() > longest.parts.size() ? columns.apply(index) : longest;
        }
        List<SparseVector> sum =
                new ArrayList<>(Collections.nCopies(parts.size() + longest.parts.size() - 1, SparseVector.zero(size)));
        for (int p = 0; p < longest.parts.size(); p++) {
            int power = p;
            for (int q = 0; q < parts.size(); q++) {
                SparseVector term = Vectors.combination(k -> columns.apply(k).part(power), parts.get(q), size);
                sum.set(p + q, Vectors.sum(sum.get(p + q), term));
            }
        }
        return of(longest.field, sum);
    }

    /** Of any numerator or denominator. */
    public int longestBits() {
        return parts.stream()
                .flatMap(part -> IntStream.range(0, part.nonZeros()).mapToObj(part::value))
                .mapToInt(value -> Math.max(
                        value.numerator().bitLength(), value.denominator().bitLength()))
                .max()
                .orElse(0);
    }

    /** A multiple with shorter entries. This vector must not be 0. */
    public FieldVector shortened() {
        if (isRational()) {
            return of(Vectors.primitive(parts.get(0)));
        }
        int[] support = support();
        Algebraic inverse = get(support[support.length - 1]).inverse();
        Builder multiple = builder();
        Arrays.stream(support).forEach(i -> multiple.add(i, get(i).times(inverse)));
        return multiple.build(size());
    }

    /** Takes entries in any order, and adds up those at one index. */
    public static final class Builder {
        private final List<SparseVector.Builder> parts = new ArrayList<>(List.of(SparseVector.builder()));
        private NumberField field = RATIONALS;

        private Builder() {}

        public Builder add(int index, Algebraic value) {
            parts.get(0).add(index, value.coefficient(0));
            if (!value.isRational()) {
                field = value.field();
                while (parts.size() < field.degree()) {
                    parts.add(SparseVector.builder());
                }
                for (int p = 1; p < parts.size(); p++) {
                    parts.get(p).add(index, value.coefficient(p));
                }
            }
            return this;
        }

        public FieldVector build(int size) {
            return parts.size() == 1
                    ? of(parts.get(0).build(size))
                    : of(field, parts.stream().map(part -> part.build(size)).toList());
        }
    }
}
