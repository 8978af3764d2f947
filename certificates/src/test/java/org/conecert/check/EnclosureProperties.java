package org.conecert.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Optional;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.conecert.model.Ratio;

class EnclosureProperties {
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
