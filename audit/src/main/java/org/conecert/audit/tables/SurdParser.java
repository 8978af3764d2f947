package org.conecert.audit.tables;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.conecert.certificate.Algebraic;
import org.conecert.certificate.NumberField;
import org.conecert.io.fault.Messages;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/** Reads a number with one square root, such as {@code 2*sqrt(2)}, {@code 3 − 2√3} or {@code (1 + sqrt(5))/2}. */
final class SurdParser {
    /** Bounds the depth of the recursion too. */
    private static final int LONGEST = 400;

    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");
    private static final Pattern FORM = Pattern.compile("(?=.*√)[-+*/()√.\\d\\h]{1," + LONGEST + "}");

    private final String given;
    private final String text;
    private int at;
    private @Nullable NumberField field;

    private SurdParser(String given) {
        this.given = given;
        text = plain(given);
    }

    private static String plain(String text) {
        return text.toLowerCase(Locale.ROOT)
                .replace("sqrt", "√")
                .replaceAll("[−–]", "-")
                .replaceAll("[·×]", "*");
    }

    static boolean looksLike(String text) {
        return FORM.matcher(plain(text)).matches();
    }

    /** For text that {@link #looksLike} one. Throws {@link IllegalArgumentException} with a message for the user. */
    static Algebraic parse(String text) {
        SurdParser parser = new SurdParser(text);
        Algebraic value = parser.sum();
        if (parser.next() != 0) {
            throw parser.refusal("has something left over after the number");
        }
        return value;
    }

    private Algebraic sum() {
        Algebraic sum = next() == '-' || next() == '+' ? Algebraic.of(Ratio.ZERO) : product();
        while (next() == '-' || next() == '+') {
            sum = text.charAt(at++) == '+' ? sum.plus(product()) : sum.minus(product());
        }
        return sum;
    }

    private Algebraic product() {
        Algebraic product = factor();
        boolean divided = false;
        while (true) {
            if (take('/')) {
                Algebraic divisor = factor();
                if (divisor.signum() == 0) {
                    throw refusal("divides by zero");
                }
                product = product.times(divisor.inverse());
                divided = true;
            } else if (next() == '√' && divided) {
                throw refusal("can be read in two ways: write * before the root, or put the divisor in brackets");
            } else if (take('*') || next() == '√') {
                product = product.times(factor());
                divided = false;
            } else {
                return product;
            }
        }
    }

    private Algebraic factor() {
        if (take('√')) {
            return root(factor());
        }
        if (take('(')) {
            Algebraic inner = sum();
            if (!take(')')) {
                throw refusal("lacks a closing bracket");
            }
            return inner;
        }
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (!number.lookingAt()) {
            throw refusal("lacks a number where one is needed");
        }
        at = number.end();
        return Algebraic.of(Ratio.parse(number.group()));
    }

    private Algebraic root(Algebraic square) {
        if (!square.isRational() || square.signum() < 0) {
            throw refusal("may take the root only of a fraction that is not negative");
        }
        Ratio radicand = square.coefficient(0).reduced();
        Ratio whole = rationalRoot(radicand);
        if (whole != null) {
            return Algebraic.of(whole);
        }
        if (field == null) {
            BigInteger integer = radicand.numerator().multiply(radicand.denominator());
            Ratio below = Ratio.of(integer.sqrt());
            field = NumberField.of(
                    List.of(Ratio.of(integer.negate()), Ratio.ZERO, Ratio.ONE), below, below.plus(Ratio.ONE));
        }
        Ratio multiple =
                rationalRoot(radicand.over(field.polynomial().get(0).negate()).reduced());
        if (multiple == null) {
            throw refusal("has two different square roots; give its digits instead");
        }
        return field.number(List.of(Ratio.ZERO, multiple));
    }

    private static @Nullable Ratio rationalRoot(Ratio square) {
        Ratio root = Ratio.of(square.numerator().sqrt(), square.denominator().sqrt());
        return root.times(root).equals(square) ? root : null;
    }

    /** The next character but for spaces, or 0 at the end. */
    private char next() {
        while (at < text.length() && (Character.isSpaceChar(text.charAt(at)) || text.charAt(at) == '\t')) {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }

    private boolean take(char expected) {
        boolean found = next() == expected;
        at += found ? 1 : 0;
        return found;
    }

    private IllegalArgumentException refusal(String why) {
        return new IllegalArgumentException(Messages.quote(given) + " " + why);
    }
}
