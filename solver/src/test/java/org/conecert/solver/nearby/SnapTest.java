package org.conecert.solver.nearby;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.solver.Monitor;
import org.conecert.solver.Settings;
import org.conecert.solver.control.Control;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SnapTest {
    private static final Control CONTROL = new Control(Settings.DEFAULT, Monitor.SILENT);

    /** A trailing d asks for the nearest double, as a MAT-file would hold. */
    private static Ratio number(String text) {
        return text.endsWith("d") ? Ratio.ofDouble(Double.parseDouble(text)) : Ratio.parse(text);
    }

    @ParameterizedTest
    @CsvSource({
        "0.30000000000000004, 3/10",
        "0.1d, 1/10",
        "-0.016666666666666666, -1/60",
        "0.0166666666667d, 1/60",
        "0.666666, 2/3",
        "0.03333333333333333333333333333333333333333333333333333333333333333, 1/30",
        "2.000000000000007d, 2",
        "1.2345678000000001, 1.2345678",
        "3.3333333333333335e-9, 1/300000000",
        "7e-16, 0",
    })
    void aNumberThatIsShortButForRoundingIsSnapped(String written, String meant) {
        assertEquals(Ratio.parse(meant), new Numeral(number(written)).snapped(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.3333",
                "0.500001",
                "1/3",
                "0.7071067811865476",
                "3.141592653589793d",
                "1.00000000000000000001",
                "0.999999999999999999",
                "1e-9",
                "72.001953125"
            })
    void anyOtherNumberStays(String written) {
        assertEquals(number(written), new Numeral(number(written)).snapped(1));
    }

    @ParameterizedTest
    @CsvSource({
        "0.1d, true", "0.30000000000000004, true", "0.7071067811865476, true", "0.707106781187, true",
                "0.3333333, true",
        "0.1, false", "1/3, false", "12.3456, false", "1.000000000001, false", "0.999999999999999999, false",
        "1e-20, false", "123456789012345678, false", "72.001953125, false",
    })
    void onlyRoundedNumbersLookRounded(String written, boolean rounded) {
        assertEquals(rounded, new Numeral(number(written)).roundingError() > 0);
    }

    @Test
    void hardlyAnyRandomDoubleIsSnapped() {
        Random random = new Random(1);
        long moved = random.doubles(5000)
                .mapToObj(Ratio::ofDouble)
                .filter(value ->
                        new Numeral(value).snapped(1).minus(value).abs().toDouble() > 1e-16)
                .count();
        assertTrue(moved <= 3, moved + " moved");
    }

    @Test
    void aSmallRowIsNotNoiseButASmallEntryAmongLargeOnesIs() {
        Model.Builder model = Model.builder();
        model.addVariables(2);
        model.addBlock(Block.inequalities(3));
        model.a(0, 0, Ratio.ONE).a(0, 1, number("3e-17")).b(0, number("0.30000000000000004"));
        model.a(1, 0, number("1e-20")).a(1, 1, number("2e-20")).b(1, number("5e-20"));
        model.a(2, 1, Ratio.ONE).b(2, number("-7e-16"));
        Snap snap = Snap.of(model.build(), CONTROL);
        assertEquals(
                SparseVector.of(number("0.3"), number("5e-20"), Ratio.ZERO),
                snap.model().b());
        assertEquals(
                SparseVector.of(Ratio.ZERO, number("2e-20"), Ratio.ONE),
                snap.model().column(1));
        assertEquals("Snapped 3 numbers to short fractions, moving none by more than 7e-16.", snap.sentence());
    }
}
