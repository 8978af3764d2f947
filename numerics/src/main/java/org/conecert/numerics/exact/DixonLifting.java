package org.conecert.numerics.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Dixon's p-adic lifting for a non-singular integer matrix. The matrix and the right-hand side are written in base p,
 * so that however long they are, a step works on longs and the residual is one 128-bit carry per row.
 */
final class DixonLifting {
    private final int order;
    private final PrimeField field;
    private final Radix radix;
    private final Pivots factors;

    /** The negated lowest digits of each row. */
    private final Terms[] lowest;

    /** The negated higher digits; digit d of column j is at index (d - 1) · order + j. */
    private final Terms[] higher;

    private final int higherDigits;

    DixonLifting(IntegerRow[] rows, PrimeField field, Radix radix, Runnable checkpoint) {
        this.field = field;
        this.radix = radix;
        order = rows.length;
        lowest = new Terms[order];
        higher = new Terms[order];
        ActiveRow[] active = new ActiveRow[order];
        int longest = 1;
        for (int i = 0; i < order; i++) {
            int[] columns = rows[i].columns();
            lowest[i] = new Terms();
            higher[i] = new Terms();
            active[i] = new ActiveRow(columns.length);
            for (int k = 0; k < columns.length; k++) {
                long[] digits = radix.digits(rows[i].values()[k]);
                active[i].put(columns[k], field.residue(BigInteger.valueOf(digits[0])), 1, ActiveRow.COMPUTED);
                lowest[i].add(columns[k], -digits[0]);
                for (int d = 1; d < digits.length; d++) {
                    higher[i].add((d - 1) * order + columns[k], -digits[d]);
                }
                longest = Math.max(longest, digits.length);
            }
        }
        higherDigits = longest - 1;
        factors = Markowitz.factor(active, field, checkpoint);
    }

    long[] solveModulo(long[] rhs) {
        return factors.solve(rhs);
    }

    /** The digits of the solution for the right-hand side factor · rhs, both given as digits. */
    Expansion expand(long[] factor, long[][] rhs) {
        return new Expansion(factor, rhs);
    }

    final class Expansion {
        private final long[] factor;
        private final long[][] rhs;
        private final Wide[] carries = new Wide[order];

        /** The last digits of the solution, newest first. */
        private final long[] recent = new long[higherDigits * order];

        private int position;

        private Expansion(long[] factor, long[][] rhs) {
            this.factor = factor;
            this.rhs = rhs;
            for (int i = 0; i < order; i++) {
                carries[i] = new Wide();
            }
        }

        /** The next digit of every unknown, between -p/2 and p/2, so that an integer's expansion ends. */
        long[] next() {
            long[] residual = new long[order];
            for (int i = 0; i < order; i++) {
                gather(i);
                residual[i] = field.reduce(carries[i]);
            }
            long[] digits = factors.solve(residual);
            for (int j = 0; j < order; j++) {
                digits[j] = field.balanced(digits[j]);
            }
            for (int i = 0; i < order; i++) {
                lowest[i].addDotTo(carries[i], digits);
                field.divideByPrime(carries[i]);
            }
            advance(digits);
            return digits;
        }

        /** Ends the expansion, and gives the right-hand side that the digits still to come would solve. */
        BigInteger[] residual() {
            int end = position + higherDigits + 1;
            List<List<BigInteger>> digits = new ArrayList<>();
            for (long[] entry : rhs) {
                end = Math.max(end, factor.length + entry.length);
                digits.add(new ArrayList<>());
            }
            long[] zeros = new long[order];
            while (position < end) {
                for (int i = 0; i < order; i++) {
                    gather(i);
                    digits.get(i).add(carries[i].toBigInteger());
                    carries[i].clear();
                }
                advance(zeros);
            }
            BigInteger[] residual = new BigInteger[order];
            for (int i = 0; i < order; i++) {
                residual[i] = radix.value(digits.get(i));
            }
            return residual;
        }

        /** Adds to a row's carry all that is already known to fall on this position. */
        private void gather(int i) {
            long[] entry = rhs[i];
            int last = Math.min(position, entry.length - 1);
            for (int d = Math.max(0, position - factor.length + 1); d <= last; d++) {
                carries[i].addProduct(entry[d], factor[position - d]);
            }
            higher[i].addDotTo(carries[i], recent);
        }

        private void advance(long[] digits) {
            if (higherDigits > 0) {
                System.arraycopy(recent, 0, recent, order, recent.length - order);
                System.arraycopy(digits, 0, recent, 0, order);
            }
            position++;
        }
    }
}
