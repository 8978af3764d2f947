package org.conecert.numerics.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.conecert.model.Ratio;
import org.conecert.numerics.integer.Euclid;
import org.conecert.numerics.integer.Integers;

/**
 * Solves a non-singular integer system in two liftings. The first follows one random combination of the unknowns until
 * it is recognized as a fraction. The second, with that denominator multiplied in, gives the numerators and shows by its
 * residual that they are right.
 */
final class IrreducibleBlock {
    private static final int WEIGHT_BITS = 20;

    private final PrimeField field;
    private final Radix radix;
    private final Runnable checkpoint;
    private final DixonLifting lifting;
    private final SeededOrder substitution;

    /** Hadamard's bound. */
    private final int determinantBits;

    private record Scaled(BigInteger[] numerators, BigInteger denominator) {}

    IrreducibleBlock(IntegerRow[] rows, PrimeField field, Radix radix, Runnable checkpoint) {
        this.field = field;
        this.radix = radix;
        this.checkpoint = checkpoint;
        lifting = new DixonLifting(rows, field, radix, checkpoint);
        substitution = new SeededOrder(rows);
        int bits = 0;
        for (IntegerRow row : rows) {
            bits += Integers.longest(row.values()) + (33 - Integer.numberOfLeadingZeros(row.values().length)) / 2;
        }
        determinantBits = bits;
    }

    long[] solveModulo(long[] rhs) {
        return lifting.solveModulo(rhs);
    }

    /** The entries share one denominator, unless it is so short that lowest terms cost nothing. */
    Ratio[] solve(Ratio[] rhs) {
        BigInteger common = Integers.commonDenominator(rhs);
        BigInteger[] integers = Integers.numerators(rhs, common);
        Scaled seeds = solveSeeds(integers, new Random(0));
        BigInteger[] numerators = substitution.extend(seeds.numerators(), seeds.denominator(), integers, checkpoint);
        BigInteger denominator = seeds.denominator().multiply(common);
        // What the right-hand side's denominator has in common with all the numerators; mostly 1 after one entry.
        BigInteger spare = common;
        for (int j = 0; j < numerators.length && !spare.equals(BigInteger.ONE); j++) {
            checkpoint.run();
            spare = Euclid.gcd(spare, numerators[j]);
        }
        denominator = denominator.divide(spare);
        Ratio[] x = new Ratio[rhs.length];
        for (int j = 0; j < x.length; j++) {
            x[j] = Ratio.of(spare.equals(BigInteger.ONE) ? numerators[j] : numerators[j].divide(spare), denominator);
            if (denominator.bitLength() < 63) {
                x[j] = Euclid.lowestTerms(x[j]);
            }
        }
        return x;
    }

    private Scaled solveSeeds(BigInteger[] rhs, Random random) {
        long[][] digits = new long[rhs.length][];
        int longest = 0;
        for (int i = 0; i < rhs.length; i++) {
            checkpoint.run();
            digits[i] = radix.digits(rhs[i]);
            longest = Math.max(longest, digits[i].length);
        }
        int[] seeds = substitution.seeds;
        BigInteger[] numerators = Integers.zeros(seeds.length);
        if (longest == 0) {
            return new Scaled(numerators, BigInteger.ONE);
        }
        Ratio combination = combination(digits, longest + 2, random);
        int length = combination.numerator().bitLength() / PrimeField.BITS + 1;
        DixonLifting.Expansion expansion = lifting.expand(radix.digits(combination.denominator()), digits);
        long[][] expansions = new long[seeds.length][length];
        for (int position = 0; position < length; position++) {
            checkpoint.run();
            long[] next = expansion.next();
            for (int k = 0; k < seeds.length; k++) {
                expansions[k][position] = next[seeds[k]];
            }
        }
        // The residual is zero unless the combination hid a factor of the denominator; then it is a short problem.
        Scaled tail = solveSeeds(expansion.residual(), random);
        BigInteger shift = radix.power(length);
        for (int k = 0; k < seeds.length; k++) {
            checkpoint.run();
            BigInteger head = radix.value(expansions[k], 0, length);
            numerators[k] = head.multiply(tail.denominator()).add(tail.numerators()[k].multiply(shift));
        }
        return new Scaled(numerators, combination.denominator().multiply(tail.denominator()));
    }

    private Ratio combination(long[][] rhs, int firstAttempt, Random random) {
        long[] weights = new long[rhs.length];
        for (int j = 0; j < weights.length; j++) {
            weights[j] = 1L + random.nextInt(1 << WEIGHT_BITS);
        }
        DixonLifting.Expansion expansion = lifting.expand(new long[] {1}, rhs);
        List<BigInteger> digits = new ArrayList<>();
        Wide sum = new Wide();
        for (int attempt = firstAttempt; ; attempt += attempt / 4 + 2) {
            while (digits.size() < attempt) {
                checkpoint.run();
                sum.clear();
                sum.addDot(weights, expansion.next(), weights.length);
                digits.add(sum.toBigInteger());
            }
            Ratio found = Euclid.reconstruct(radix.value(digits), radix.power(attempt), determinantBits);
            if (found != null && field.residue(found.denominator()) != 0) {
                return found;
            }
        }
    }
}
