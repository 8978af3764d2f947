package org.conecert.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Optional;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.conecert.model.Ratio;

class EnclosureProperties {
    @net.jqwik.api.Tag("K12")
    @Property(tries = 500, seed = "1")
    void printedBoundsAreOutsideAndHardlyWider(
            @ForAll long numerator,
            @ForAll @IntRange(min = -200, max = 200) int size,
            @ForAll @IntRange(min = -300, max = 100) int gap) {
        Ratio lower = Ratio.of(numerator, 7).timesPowerOfTwo(size);
        Ratio width = Ratio.of(1, 3).timesPowerOfTwo(gap);
        Enclosure enclosure = new Enclosure(lower, lower.plus(width));
        Ratio low = Ratio.of(new BigDecimal(enclosure.lowerText()));
        Ratio high = Ratio.of(new BigDecimal(enclosure.upperText()));
        assertTrue(low.compareTo(lower) <= 0 && high.compareTo(lower.plus(width)) >= 0);
        assertTrue(high.minus(low).compareTo(width.times(Ratio.of(101, 100))) <= 0);
    }

    @Example
    void sentences() {
        assertEquals(
                Optional.of("the optimum is exactly -1/3, which is in [-0.333333333334, -0.333333333333]"),
                new Enclosure(Ratio.of(-2, 6), Ratio.of(-1, 3)).sentence());
        assertEquals(Optional.of("the optimum is exactly 100"), new Enclosure(Ratio.of(100), Ratio.of(100)).sentence());
        assertEquals(Optional.of("the optimum is at least 0.5"), new Enclosure(Ratio.of(1, 2), null).sentence());
        assertEquals(Optional.empty(), new Enclosure(null, null).sentence());
    }

    @Example
    void theGapIsRelativeAboveOneAndAbsoluteBelow() {
        assertTrue(new Enclosure(Ratio.of(-11), Ratio.of(-9)).isWithin(Ratio.of(1, 5)));
        assertFalse(new Enclosure(Ratio.of(9), Ratio.of(11)).isWithin(Ratio.parse("0.1999")));
        assertTrue(new Enclosure(Ratio.ZERO, Ratio.of(1, 5)).isWithin(Ratio.of(1, 5)));
        assertFalse(new Enclosure(Ratio.ZERO, Ratio.of(1, 5)).isWithin(Ratio.parse("0.1999")));
        assertFalse(new Enclosure(null, Ratio.ZERO).isWithin(Ratio.ONE));
        assertFalse(new Enclosure(Ratio.ZERO, null).isWithin(Ratio.ONE));
    }

    @Example
    void theDigitsFollowTheAgreementOfTheBounds() {
        Ratio third = Ratio.of(1, 3);
        assertEquals(
                Optional.of("the optimum is in [0.333333333333333333333333, 0.333333333333333333343334]"),
                new Enclosure(third, third.plus(Ratio.parse("1e-20"))).sentence());
        assertEquals(Optional.of("the optimum is at most 1e+12"), new Enclosure(null, Ratio.parse("1e12")).sentence());
        assertEquals("100000000000", new Enclosure(null, Ratio.parse("1e11")).upperText());
    }

    @Example
    void aLongOptimumIsLeftToJson() {
        Ratio optimum = Ratio.ONE.plus(Ratio.ONE.timesPowerOfTwo(-1000));
        Enclosure enclosure = new Enclosure(optimum, optimum);
        assertEquals(
                Optional.of(
                        "the optimum is exactly the long fraction that --json prints, which is in [1, 1.00000000001]"),
                enclosure.sentence());
        assertEquals(optimum, enclosure.optimum());
    }
}
