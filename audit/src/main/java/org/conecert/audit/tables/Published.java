package org.conecert.audit.tables;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.conecert.certificate.Algebraic;
import org.conecert.certificate.Side;
import org.conecert.io.fault.Messages;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/** What a paper says of one problem. */
public sealed interface Published {
    /** With the digits that were printed. */
    record Optimum(BigDecimal value) implements Published {}

    /** A quotient of whole numbers, which claims to be the optimum exactly. */
    record Fraction(Ratio value) implements Published {
        private static final Pattern FORM = Pattern.compile("([-+−–]?)\\h*(\\d{1,100000})\\h*[/⁄]\\h*(\\d{1,100000})");
    }

    /** An irrational number, which claims to be the optimum exactly. */
    record Irrational(Algebraic value) implements Published {}

    /** Infeasible, or else unbounded. The side is null if none was named. */
    record NoOptimum(boolean infeasible, @Nullable Side side) implements Published {
        private static final Pattern WORDS = Pattern.compile("(?:(primal|dual)[\\h_-]+)?(infeasible|unbounded)");
    }

    /** An empty cell, or a dash. */
    record Nothing() implements Published {
        private static final Set<String> MARKS = Set.of("", "-", "--", "–", "—", "−", "?", "n/a", "na", "unknown");
    }

    /** Throws {@link IllegalArgumentException} with a message for the user. */
    static Published parse(String text) {
        return parse(text, Numerals.Mark.UNKNOWN);
    }

    static Published parse(String text, Numerals.Mark mark) {
        String lower = text.strip().toLowerCase(Locale.ROOT);
        if (Nothing.MARKS.contains(lower)) {
            return new Nothing();
        }
        Matcher fraction = Fraction.FORM.matcher(lower);
        if (fraction.matches()) {
            BigInteger denominator = new BigInteger(fraction.group(3));
            if (denominator.signum() == 0) {
                throw new IllegalArgumentException(Messages.quote(text) + " divides by zero");
            }
            Ratio size = Ratio.of(new BigInteger(fraction.group(2)), denominator);
            return new Fraction(fraction.group(1).matches("\\+?") ? size : size.negate());
        }
        if (SurdParser.looksLike(lower)) {
            return exactly(SurdParser.parse(text.strip()));
        }
        Matcher words = NoOptimum.WORDS.matcher(lower);
        if (!words.matches()) {
            return new Optimum(Numerals.parse(text, mark));
        }
        String side = words.group(1);
        return new NoOptimum(
                words.group(2).equals("infeasible"), side == null ? null : Side.valueOf(side.toUpperCase(Locale.ROOT)));
    }

    static Published exactly(Algebraic value) {
        return value.isRational() ? new Fraction(value.coefficient(0).reduced()) : new Irrational(value);
    }

    /** Whether the text is a number or a status, however its marks are meant. */
    static boolean looksLike(String text) {
        return Numerals.looksLike(text)
                || SurdParser.looksLike(text)
                || Fraction.FORM.matcher(text).matches()
                || NoOptimum.WORDS.matcher(text.toLowerCase(Locale.ROOT)).matches();
    }
}
