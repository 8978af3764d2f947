package org.conecert.numerics.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.integer.Euclid;
import org.conecert.numerics.integer.Integers;
import org.jspecify.annotations.Nullable;

/** A square rational matrix that is non-singular modulo the prime, solved block by block of its triangular form. */
final class SquareSystem {
    private static final int ROWS_PER_CHECKPOINT = 64;

    private final SparseVector[] rows;
    private final PrimeField field;
    private final Runnable checkpoint;
    private final int[] columnOf;
    private final List<Part> parts = new ArrayList<>();

    /** The rows of a diagonal block. Unless there is just one, they times their scales make the integer block. */
    private record Part(
            int[] rows, Ratio[] scales, @Nullable IrreducibleBlock block) {}

    SquareSystem(SparseVector[] rows, PrimeField field, Runnable checkpoint) {
        this.rows = rows;
        this.field = field;
        this.checkpoint = checkpoint;
        BlockTriangularForm form = BlockTriangularForm.of(rows, checkpoint);
        columnOf = form.columnOf();
        Radix radix = new Radix(field.prime);
        Ratio[] unscaled = {Ratio.ONE};
        int[] places = new int[rows.length];
        Arrays.fill(places, -1);
        for (int[] members : form.blocks()) {
            parts.add(members.length == 1 ? new Part(members, unscaled, null) : part(members, places, radix));
        }
    }

    Ratio[] solve(Ratio[] rhs) {
        Ratio[] x = new Ratio[rows.length];
        Arrays.fill(x, Ratio.ZERO);
        int solved = 0;
        for (Part part : parts) {
            int[] members = part.rows();
            Ratio[] rest = new Ratio[members.length];
            for (int r = 0; r < members.length; r++) {
                if (++solved % ROWS_PER_CHECKPOINT == 0) {
                    checkpoint.run();
                }
                rest[r] = remainder(rows[members[r]], x, rhs[members[r]]).times(part.scales()[r]);
            }
            IrreducibleBlock block = part.block();
            if (block == null) {
                x[columnOf[members[0]]] = Euclid.shortened(rest[0].over(diagonal(members[0])));
            } else {
                Ratio[] values = block.solve(rest);
                for (int r = 0; r < members.length; r++) {
                    x[columnOf[members[r]]] = values[r];
                }
            }
        }
        return x;
    }

    /**
     * An unknown's denominator is about the longest of those that it depends on, times its pivot. A block's pivot is its
     * determinant, taken here as the product of its rows' largest entries.
     */
    double growth() {
        double[] bits = new double[rows.length];
        double sum = 0;
        for (Part part : parts) {
            double inherited = 0;
            double own = 0;
            for (int r = 0; r < part.rows().length; r++) {
                int member = part.rows()[r];
                SparseVector row = rows[member];
                Ratio pivot = diagonal(member);
                double longest = 0;
                for (int k = 0; k < row.nonZeros(); k++) {
                    inherited = Math.max(inherited, bits[row.index(k)]);
                    if (row.index(k) != columnOf[member]) {
                        Ratio relative = Euclid.lowestTerms(row.value(k).over(pivot));
                        longest = Math.max(
                                longest,
                                Integers.log2(
                                        part.block() == null
                                                ? relative.denominator()
                                                : relative.denominator()
                                                        .max(relative.numerator()
                                                                .abs())));
                    }
                }
                own += longest;
            }
            for (int member : part.rows()) {
                bits[columnOf[member]] = inherited + own;
            }
            sum += 2 * (inherited + own) * part.rows().length;
        }
        return sum;
    }

    long[] solveModulo(long[] rhs) {
        long[] x = new long[rows.length];
        for (Part part : parts) {
            int[] members = part.rows();
            long[] rest = new long[members.length];
            for (int r = 0; r < members.length; r++) {
                long unscaled = remainder(rows[members[r]], x, rhs[members[r]], field);
                rest[r] = field.times(unscaled, field.residue(part.scales()[r]));
            }
            IrreducibleBlock block = part.block();
            if (block != null) {
                long[] values = block.solveModulo(rest);
                for (int r = 0; r < members.length; r++) {
                    x[columnOf[members[r]]] = values[r];
                }
            } else if (rest[0] != 0) {
                x[columnOf[members[0]]] = field.times(rest[0], field.inverse(field.residue(diagonal(members[0]))));
            }
        }
        return x;
    }

    /** rhs - row · x. */
    static Ratio remainder(SparseVector row, Ratio[] x, Ratio rhs) {
        Remainder rest = new Remainder(rhs);
        for (int k = 0; k < row.nonZeros(); k++) {
            rest.subtract(row.value(k), x[row.index(k)]);
        }
        return rest.value();
    }

    /** The same modulo the prime. */
    static long remainder(SparseVector row, long[] x, long rhs, PrimeField field) {
        long rest = rhs;
        for (int k = 0; k < row.nonZeros(); k++) {
            if (x[row.index(k)] != 0) {
                rest = field.minus(rest, field.times(field.residue(row.value(k)), x[row.index(k)]));
            }
        }
        return rest;
    }

    private Ratio diagonal(int row) {
        return rows[row].get(columnOf[row]);
    }

    /** {@code places} is scratch, all -1 before and after. */
    private Part part(int[] members, int[] places, Radix radix) {
        for (int r = 0; r < members.length; r++) {
            places[columnOf[members[r]]] = r;
        }
        IntegerRow[] integers = new IntegerRow[members.length];
        Ratio[] scales = new Ratio[members.length];
        for (int r = 0; r < members.length; r++) {
            checkpoint.run();
            SparseVector row = rows[members[r]];
            BigInteger scale = BigInteger.ONE;
            int count = 0;
            for (int k = 0; k < row.nonZeros(); k++) {
                if (places[row.index(k)] >= 0) {
                    scale = Euclid.lcm(scale, row.value(k).denominator());
                    count++;
                }
            }
            int[] columns = new int[count];
            BigInteger[] values = new BigInteger[count];
            for (int k = row.nonZeros() - 1; k >= 0; k--) {
                if (places[row.index(k)] >= 0) {
                    Ratio value = row.value(k);
                    columns[--count] = places[row.index(k)];
                    values[count] = value.numerator().multiply(scale.divide(value.denominator()));
                }
            }
            integers[r] = new IntegerRow(columns, values);
            scales[r] = Ratio.of(scale);
        }
        for (int member : members) {
            places[columnOf[member]] = -1;
        }
        return new Part(members, scales, new IrreducibleBlock(integers, field, radix, checkpoint));
    }
}
