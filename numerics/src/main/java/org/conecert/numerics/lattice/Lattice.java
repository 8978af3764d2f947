package org.conecert.numerics.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import org.conecert.numerics.integer.Integers;

/** Lattice basis reduction. */
final class Lattice {
    /** One round in doubles sees this many leading bits of the basis. */
    private static final int VISIBLE_BITS = 26;

    /** Rounds that only feed the next one need not be thorough. */
    private static final double LOOSE_LOVASZ = 0.8;

    private Lattice() {}

    /** An LLL-reduced basis (δ = 0.98, η = 0.51) of the lattice of these independent rows, which are left alone. */
    static BigInteger[][] reduce(BigInteger[][] basis, Runnable checkpoint) {
        BigInteger[][] reduced = new BigInteger[basis.length][];
        for (int i = 0; i < basis.length; i++) {
            if (basis[i].length != basis[0].length) {
                throw new IllegalArgumentException("the rows of a lattice basis differ in length");
            }
            reduced[i] = basis[i].clone();
        }
        reduceInPlace(reduced, checkpoint);
        return reduced;
    }

    /** Does nearly all of the work in doubles, a few leading bits at a time, and the end exactly. */
    static GramReduction reduceInPlace(BigInteger[][] basis, Runnable checkpoint) {
        int count = basis.length;
        double lovasz = LOOSE_LOVASZ;
        while (count > 1) {
            checkpoint.run();
            int top = longest(basis, count);
            double before = logVolume(basis, count);
            round(basis, count, top, lovasz, checkpoint);
            if (logVolume(basis, count) < before - count) {
                continue;
            }
            if (lovasz == LOOSE_LOVASZ) {
                lovasz = GramReduction.LOVASZ + 0.01;
                continue;
            }
            // The longest rows cannot get shorter, and next to them the short rows vanish in doubles.
            int floor = longest(basis, count) - VISIBLE_BITS / 2;
            Arrays.sort(basis, 0, count, Comparator.comparing(row -> Integers.longest(row) >= floor));
            while (count > 0 && Integers.longest(basis[count - 1]) >= floor) {
                count--;
            }
            lovasz = LOOSE_LOVASZ;
        }
        return new GramReduction(basis, checkpoint);
    }

    /** Reduces the leading bits. A small identity beside them bounds the condition number and the transform. */
    private static void round(BigInteger[][] basis, int count, int top, double lovasz, Runnable checkpoint) {
        int width = basis[0].length;
        double[][] rounded = new double[count][width + count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < width; j++) {
                rounded[i][j] = Integers.scaled(basis[i][j], VISIBLE_BITS - top);
            }
            rounded[i][width + i] = 1;
        }
        double[][] transform = RoundedReduction.transform(rounded, lovasz, checkpoint);
        BigInteger[][] old = Arrays.copyOf(basis, count);
        for (int i = 0; i < count; i++) {
            basis[i] = Integers.zeros(width);
            for (int j = 0; j < count; j++) {
                Integers.addMultiple(basis[i], BigInteger.valueOf((long) transform[i][j]), old[j]);
            }
        }
    }

    private static int longest(BigInteger[][] basis, int count) {
        return Arrays.stream(basis, 0, count).mapToInt(Integers::longest).max().orElse(0);
    }

    /** Roughly, of the box with the rows' lengths as its sides. */
    private static double logVolume(BigInteger[][] basis, int count) {
        return Arrays.stream(basis, 0, count).mapToInt(Integers::longest).sum();
    }
}
