package org.conecert.numerics.exact;

import java.math.BigInteger;
import java.util.Arrays;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.integer.Integers;
import org.jspecify.annotations.Nullable;

/**
 * A row under elimination. Each entry is held as a residue, which decides whether it is zero, and as a scaled double,
 * which decides whether it is a safe pivot. A hash table, so that a long row takes a short update in short time.
 */
final class ActiveRow {
    static final int EMPTY = -1;

    /** An entry that is not exactly zero never has a double below this. */
    static final double TINY = 1e-200;

    /** Lengths up to this mark pivots that bring no prime but 2 and 5 into a denominator. */
    static final byte ROUND = 1;

    static final byte COMPUTED = Byte.MAX_VALUE;

    int[] columns;
    long[] residues;
    double[] scaled;

    /** How much dividing by the entry lengthens an answer. */
    byte[] lengths;

    int size;

    /** The largest scaled entry when last measured. */
    double largest = 1;

    ActiveRow(int expected) {
        int capacity = Integer.highestOneBit(expected + expected / 2 + 1) * 2;
        columns = new int[capacity];
        Arrays.fill(columns, EMPTY);
        residues = new long[capacity];
        scaled = new double[capacity];
        lengths = new byte[capacity];
    }

    /** The entries of positive freedom, or null when the prime divides a part of any entry. */
    static @Nullable ActiveRow of(SparseVector row, double[] freedom, PrimeField field) {
        int top = Integer.MIN_VALUE;
        int count = 0;
        for (int k = 0; k < row.nonZeros(); k++) {
            if (freedom[row.index(k)] > 0) {
                top = Math.max(top, exponent(row.value(k)) + Math.getExponent(freedom[row.index(k)]));
                count++;
            }
        }
        ActiveRow active = new ActiveRow(count);
        for (int k = 0; k < row.nonZeros(); k++) {
            Ratio value = row.value(k);
            long residue = field.residue(value);
            if (residue == 0 || residue == PrimeField.UNDEFINED) {
                return null;
            }
            double room = Math.min(freedom[row.index(k)], Double.MAX_VALUE);
            if (room > 0) {
                int power = Math.getExponent(room);
                double size = Math.scalb(mantissa(value) * Math.scalb(room, -power), exponent(value) + power - top);
                active.put(row.index(k), residue, Math.abs(size) < TINY ? TINY : size, length(value));
            }
        }
        return active;
    }

    /** The slot that holds the column, or the empty one where it would go. */
    int slot(int column) {
        int mask = columns.length - 1;
        int slot = home(column, mask);
        while (columns[slot] != column && columns[slot] != EMPTY) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    /** Adds an entry in a column that has none. */
    void put(int column, long residue, double value, byte length) {
        reserve(size + 1);
        int slot = slot(column);
        columns[slot] = column;
        residues[slot] = residue;
        scaled[slot] = value;
        lengths[slot] = length;
        size++;
    }

    void reserve(int entries) {
        if (3L * entries > 2L * columns.length) {
            ActiveRow larger = new ActiveRow(entries);
            for (int slot = 0; slot < columns.length; slot++) {
                if (columns[slot] != EMPTY) {
                    larger.put(columns[slot], residues[slot], scaled[slot], lengths[slot]);
                }
            }
            columns = larger.columns;
            residues = larger.residues;
            scaled = larger.scaled;
            lengths = larger.lengths;
        }
    }

    void remove(int slot) {
        int mask = columns.length - 1;
        int hole = slot;
        for (int next = (hole + 1) & mask; columns[next] != EMPTY; next = (next + 1) & mask) {
            if (((next - home(columns[next], mask)) & mask) >= ((next - hole) & mask)) {
                columns[hole] = columns[next];
                residues[hole] = residues[next];
                scaled[hole] = scaled[next];
                lengths[hole] = lengths[next];
                hole = next;
            }
        }
        columns[hole] = EMPTY;
        scaled[hole] = 0;
        size--;
    }

    /** Measures {@link #largest}, and brings it back to 1 if it has drifted towards overflow or underflow. */
    void measure() {
        double top = TINY;
        for (double value : scaled) {
            if (Math.abs(value) > top) {
                top = Math.abs(value);
            }
        }
        largest = top;
        if (top < 1e-30 || top > 1e30) {
            for (int slot = 0; slot < scaled.length; slot++) {
                scaled[slot] /= top;
            }
            largest = 1;
        }
    }

    private static int home(int column, int mask) {
        int mixed = column * 0x9E3779B9;
        return (mixed ^ (mixed >>> 15)) & mask;
    }

    private static int exponent(Ratio value) {
        return value.numerator().bitLength() - value.denominator().bitLength();
    }

    private static double mantissa(Ratio value) {
        return mantissa(value.numerator()) / mantissa(value.denominator());
    }

    private static double mantissa(BigInteger value) {
        return Integers.scaled(value, -value.bitLength());
    }

    private static byte length(Ratio value) {
        BigInteger numerator = value.numerator().abs();
        if (numerator.equals(value.denominator())) {
            return 0;
        }
        BigInteger odd = numerator.shiftRight(numerator.getLowestSetBit());
        if (odd.bitLength() > 62) {
            return COMPUTED;
        }
        long rest = odd.longValue();
        while (rest % 5 == 0) {
            rest /= 5;
        }
        return (byte) (64 - Long.numberOfLeadingZeros(rest));
    }
}
