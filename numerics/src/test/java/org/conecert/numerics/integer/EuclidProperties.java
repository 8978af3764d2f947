package org.conecert.numerics.integer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.conecert.model.Ratio;

@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF)
class EuclidProperties {
    private static final BigInteger PRIME = BigInteger.ONE.shiftLeft(53).nextProbablePrime();

    @Property(seed = "1")
    void gcdAgreesWithTheLibrary(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger common = number(random);
        BigInteger a = number(random).multiply(common);
        BigInteger b = random.nextBoolean() ? number(random).multiply(common) : a.add(common);
        assertEquals(a.gcd(b), Euclid.gcd(a, b));
    }

    @Property(seed = "2")
    void reconstructsAFractionOfAnyBalance(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger numerator = number(random);
        BigInteger denominator = number(random).abs().add(BigInteger.ONE);
        BigInteger modulus = PRIME.pow((numerator.bitLength() + denominator.bitLength()) / (PRIME.bitLength() - 1) + 2);
        BigInteger residue = numerator.multiply(denominator.modInverse(modulus));
        assertEquals(Ratio.of(numerator, denominator), Euclid.reconstruct(residue, modulus, denominator.bitLength()));
    }

    @Property(seed = "3", tries = 20)
    void findsNoFractionInNoise(@ForAll long seed) {
        assertNull(Euclid.reconstruct(new BigInteger(6000, new Random(seed)), PRIME.pow(100), 6000));
    }

    @Property(seed = "4")
    void shorteningCancelsALongFactorOfAShortFraction(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger common = number(random).abs().add(BigInteger.ONE);
        Ratio value = Ratio.of(random.nextLong(), 1L + random.nextInt(1 << 30)).reduced();
        Ratio padded =
                Ratio.of(value.numerator().multiply(common), value.denominator().multiply(common));
        assertEquals(value.toString(), Euclid.shortened(padded).toString());
    }

    private static BigInteger number(Random random) {
        BigInteger size = new BigInteger(random.nextInt(1 << random.nextInt(14)), random);
        return random.nextBoolean() ? size : size.negate();
    }
}
