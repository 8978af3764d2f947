package org.conecert.check.propose;

import java.math.BigInteger;
import java.util.Optional;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/** Rational reconstruction: the short fractions that have given residues. */
record Reconstruction(BigInteger modulus) {
    /** A fraction this much shorter than the modulus is taken to be no accident. */
    static final int SPARE_BITS = 32;

    /** An integer multiple of the vector that is 1 at the free index and has these residues at the leading indices. */
    Optional<SparseVector> vector(int free, int[] indices, BigInteger[] residues, int size) {
        int bits = (modulus.bitLength() - SPARE_BITS) / 2;
        BigInteger denominator = BigInteger.ONE;
        for (BigInteger residue : residues) {
            denominator = denominator.multiply(denominator(balanced(residue.multiply(denominator)), bits));
            if (denominator.bitLength() > bits) {
                return Optional.empty();
            }
        }
        SparseVector.Builder vector = SparseVector.builder().add(free, Ratio.of(denominator));
        for (int k = 0; k < residues.length; k++) {
            vector.add(indices[k], Ratio.of(balanced(residues[k].multiply(denominator))));
        }
        return Optional.of(vector.build(size));
    }

    private BigInteger balanced(BigInteger value) {
        BigInteger residue = value.mod(modulus);
        return residue.shiftLeft(1).compareTo(modulus) > 0 ? residue.subtract(modulus) : residue;
    }

    /** The first multiplier in Euclid's algorithm that brings the residue within this many bits. */
    private BigInteger denominator(BigInteger residue, int bits) {
        BigInteger[] remainders = {modulus, residue.abs()};
        BigInteger[] multipliers = {BigInteger.ZERO, BigInteger.ONE};
        while (remainders[1].bitLength() > bits) {
            BigInteger[] division = remainders[0].divideAndRemainder(remainders[1]);
            remainders = new BigInteger[] {remainders[1], division[1]};
            multipliers = new BigInteger[] {multipliers[1], multipliers[0].add(division[0].multiply(multipliers[1]))};
        }
        return multipliers[1];
    }
}
