package org.conecert.numerics.integer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.conecert.model.Ratio;

class FractionsProperties {
    @Property(seed = "1")
    void noSmallerDenominatorFits(
            @ForAll @IntRange(min = -3000, max = 3000) int value,
            @ForAll @IntRange(max = 20) int tolerance,
            @ForAll @IntRange(min = 1, max = 1000) int unit) {
        Ratio found = Fractions.simplestWithin(Ratio.of(value, unit), Ratio.of(tolerance, unit));
        assertTrue(found.minus(Ratio.of(value, unit)).abs().compareTo(Ratio.of(tolerance, unit)) <= 0);
        int least = 1;
        while (Math.floorDiv((value + tolerance) * least, unit) * unit < (value - tolerance) * least) {
            least++;
        }
        assertEquals(least, found.denominator().intValueExact());
    }
}
