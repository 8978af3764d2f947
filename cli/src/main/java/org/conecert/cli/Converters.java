package org.conecert.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.conecert.certificate.Side;
import org.conecert.generate.ConeChoice;
import org.conecert.generate.Family;
import org.conecert.model.Numbers;
import org.conecert.model.Ratio;
import org.conecert.solver.Engine;
import org.conecert.solver.Procedure;
import org.conecert.verify.Expectation;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of flags. A Ratio is exact, a Duration is positive seconds, and a choice is in lower case. */
final class Converters {
    private static final int LARGEST_EXPONENT = 100_000;
    private static final BigDecimal LONGEST_SECONDS = BigDecimal.valueOf(1_000_000_000);

    private Converters() {}

    static void register(CommandLine line) {
        line.registerConverter(Ratio.class, Converters::ratio);
        line.registerConverter(Duration.class, Converters::seconds);
        line.registerConverter(Numbers.class, text -> choice(Numbers.values(), text));
        line.registerConverter(Family.class, text -> choice(Family.values(), text));
        line.registerConverter(ConeChoice.class, text -> choice(ConeChoice.values(), text));
        line.registerConverter(Expectation.Status.class, text -> choice(Expectation.Status.values(), text));
        line.registerConverter(Side.class, text -> choice(Side.values(), text));
        line.registerConverter(Engine.class, text -> choice(Engine.values(), text));
        line.registerConverter(Procedure.class, text -> choice(Procedure.values(), text));
        line.registerConverter(SolveOptions.Sides.class, text -> choice(SolveOptions.Sides.values(), text));
    }

    static String label(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static <E extends Enum<E>> E choice(E[] values, String text) {
        List<String> labels = Arrays.stream(values).map(Converters::label).toList();
        if (!labels.contains(text)) {
            throw new TypeConversionException("'" + text + "' is not one of " + String.join(", ", labels));
        }
        return values[labels.indexOf(text)];
    }

    private static Ratio ratio(String text) {
        try {
            return Ratio.parse(text);
        } catch (NumberFormatException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    private static Duration seconds(String text) {
        BigDecimal seconds = decimal(text).min(LONGEST_SECONDS);
        if (seconds.signum() <= 0) {
            throw new TypeConversionException("'" + text + "' is not a positive number of seconds");
        }
        return Duration.ofNanos(
                seconds.movePointRight(9).setScale(0, RoundingMode.UP).longValueExact());
    }

    private static BigDecimal decimal(String text) {
        BigDecimal value;
        try {
            value = new BigDecimal(text);
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + text + "' is not a number");
        }
        if (Math.abs((long) value.scale()) > LARGEST_EXPONENT) {
            throw new TypeConversionException("'" + text + "' has an exponent beyond " + LARGEST_EXPONENT);
        }
        return value;
    }
}
