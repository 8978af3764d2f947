package org.conecert.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.conecert.io.fault.Limits;
import org.conecert.io.number.NumberParser;
import org.conecert.io.number.NumberPrinter;
import org.conecert.model.Ratio;

class NumberProperties {
    private final NumberParser parser = new NumberParser(Limits.CERTIFICATE_DIGITS);
    private final NumberPrinter printer = new NumberPrinter();

    @Property(seed = "1", tries = 300)
    void decimalsAgreeWithBigDecimal(@ForAll BigInteger digits, @ForAll @IntRange(min = -60, max = 60) int scale) {
        BigDecimal value = new BigDecimal(digits.pow(3), scale);
        assertEquals(Ratio.of(value), parser.rational(value.toString()));
        assertEquals(Ratio.of(value), parser.rational(value.toPlainString()));
        assertEquals(0, value.compareTo(new BigDecimal(printer.print(Ratio.of(value)))));
    }

    @Property(seed = "2", tries = 300)
    void aDecimalIsFoundExactlyWhenThereIsOne(
            @ForAll int top,
            @ForAll @IntRange(max = 40) int twos,
            @ForAll @IntRange(max = 40) int fives,
            @ForAll @IntRange(min = 1, max = 12) int rest) {
        BigInteger bottom = BigInteger.valueOf(5).pow(fives).shiftLeft(twos).multiply(BigInteger.valueOf(rest));
        Ratio value = Ratio.of(BigInteger.valueOf(top), bottom);
        boolean terminates = top * 1000L % rest == 0;
        assertEquals(terminates, printer.decimal(value) != null);
        assertEquals(value, parser.rational(printer.decimalIfPossible(value)));
    }

    @Property(seed = "3", tries = 10)
    void longNumbersComeBack(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger top = new BigInteger(70_000, random).negate();
        for (BigInteger bottom : List.of(new BigInteger(70_000, random), BigInteger.TEN.pow(35_000))) {
            assertEquals(Ratio.of(top, bottom), parser.rational(printer.print(Ratio.of(top, bottom))));
        }
    }

    @Example
    void refusesWhatIsNotANumber() {
        for (String text : ";-;.;e1;1e;1e+;1.2.3;--1;1/;/2;1/-2;1.5/2;1/2/3;1/0;0x1;1f; 1;Infinity".split(";", -1)) {
            assertThrows(NumberFormatException.class, () -> parser.rational(text), text);
        }
    }

    @Property(seed = "11", tries = 300)
    void longIntegersArePrintedAsJavaPrintsThem(@ForAll long seed) {
        Random random = new Random(seed);
        int digits =
                random.nextBoolean() ? 1 + random.nextInt(5000) : (288 << random.nextInt(4)) + random.nextInt(3) - 1;
        BigInteger power = BigInteger.TEN.pow(digits);
        NumberPrinter printer = new NumberPrinter();
        for (BigInteger value : List.of(
                power, BigInteger.ONE.shiftLeft(power.bitLength()), new BigInteger(power.bitLength(), random))) {
            for (BigInteger near : List.of(
                    value,
                    value.subtract(BigInteger.ONE),
                    value.negate(),
                    value.multiply(value).add(BigInteger.ONE))) {
                if (near.signum() != 0) {
                    BigInteger prime = BigInteger.TWO.pow(89).subtract(BigInteger.ONE);
                    assertEquals(near + "/" + prime, printer.print(Ratio.of(near, prime)));
                }
            }
        }
    }

    @Property(seed = "12", tries = 20)
    void aParserThatSharesNumbersKeepsThemApart(@ForAll long seed) {
        Random random = new Random(seed);
        NumberParser parser = new NumberParser(100);
        for (int k = 0; k < 5000; k++) {
            long digits = random.nextBoolean() ? random.nextInt(5) - 2 : random.nextLong() >> random.nextInt(16);
            String text = digits + "e" + (128 * (random.nextInt(5) - 2) + random.nextInt(3) - 1);
            assertEquals(Ratio.parse(text), parser.rational(text));
        }
    }
}
