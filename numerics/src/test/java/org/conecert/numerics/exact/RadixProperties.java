package org.conecert.numerics.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class RadixProperties {
    private final Radix radix = new Radix(PrimeField.FIRST_PRIME);

    @Property(seed = "5", tries = 200, shrinking = ShrinkingMode.OFF)
    void digitsAddUpToTheNumber(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger size = new BigInteger(random.nextInt(1 << random.nextInt(14)), random).setBit(0);
        BigInteger value = random.nextBoolean() ? size : size.negate();
        long[] digits = radix.digits(value);
        assertEquals(value, radix.value(digits, 0, digits.length));
    }
}
