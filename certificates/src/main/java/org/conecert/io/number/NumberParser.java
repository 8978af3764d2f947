package org.conecert.io.number;

import com.fasterxml.jackson.core.io.NumberInput;
import java.math.BigInteger;
import java.util.Arrays;
import org.conecert.io.fault.Limits;
import org.conecert.io.fault.Messages;
import org.conecert.model.Numbers;
import org.conecert.model.Ratio;

/**
 * Reads numbers exactly as their digits spell them. Equal denominators are shared, so use one parser for a whole file,
 * and on one thread. Every failure is a {@link NumberFormatException} whose message is for the user.
 */
public final class NumberParser {
    private static final int LONG_DIGITS = 18;

    /** So many digits fit in a long beside a sign and a byte for the scale. */
    private static final int SHARED_DIGITS = 16;

    private static final int QUADRATIC_DIGITS = 400;
    private static final char MINUS_SIGN = 0x2212;

    private final int digitLimit;
    private final PowersOfTen powers = new PowersOfTen();
    private final SharedNumbers shared = new SharedNumbers();
    private char[] denominatorText = {'1'};
    private BigInteger denominator = BigInteger.ONE;

    public NumberParser(int digitLimit) {
        this.digitLimit = digitLimit;
    }

    /** What a number in a problem file stands for. */
    public static Ratio interpret(Ratio exact, Numbers numbers) {
        if (numbers == Numbers.DECIMAL) {
            return exact;
        }
        double nearest = exact.toDouble();
        if (Double.isInfinite(nearest)) {
            throw new NumberFormatException("a number is too large for binary64");
        }
        return Ratio.ofDouble(nearest);
    }

    /** A decimal such as {@code -1.5e-3} or {@code 2D0}, or a fraction such as {@code 7/12}. */
    public Ratio rational(String text) {
        return rational(text.toCharArray(), 0, text.length());
    }

    public Ratio rational(char[] text, int from, int to) {
        int start = afterSign(text, from, to);
        int slash = afterDigits(text, start, to);
        if (slash == start || slash + 1 >= to || text[slash] != '/') {
            return decimal(text, from, to);
        }
        if (!Arrays.equals(text, slash + 1, to, denominatorText, 0, denominatorText.length)) {
            if (afterDigits(text, slash + 1, to) != to) {
                throw failure(text, from, to, "is not a number");
            }
            BigInteger value = digits(text, slash + 1, to, to, to);
            if (value.signum() == 0) {
                throw failure(text, from, to, "has a zero denominator");
            }
            denominator = value;
            denominatorText = Arrays.copyOfRange(text, slash + 1, to);
        }
        BigInteger size = digits(text, start, slash, slash, slash);
        return Ratio.of(isMinus(text[from]) ? size.negate() : size, denominator);
    }

    public Ratio decimal(char[] text, int from, int to) {
        int start = afterSign(text, from, to);
        int point = afterDigits(text, start, to);
        int fraction = point < to && text[point] == '.' ? point + 1 : point;
        int end = afterDigits(text, fraction, to);
        if (point == start && end == fraction) {
            throw failure(text, from, to, "is not a number");
        }
        int exponent = end == to ? 0 : exponent(text, from, end, to);
        while (end > fraction && text[end - 1] == '0') {
            end--;
        }
        int scale = end - fraction - exponent;
        boolean negative = isMinus(text[from]);
        if (point - start + end - fraction > SHARED_DIGITS || Math.abs(scale) > Byte.MAX_VALUE) {
            return scaled(digits(text, start, point, fraction, end), negative, scale);
        }
        long size = append(append(0, text, start, point), text, fraction, end);
        long key = (size << 9) | (negative ? 256 : 0) | (scale & 255);
        Ratio known = shared.get(key);
        return known != null ? known : shared.put(key, scaled(BigInteger.valueOf(size), negative, scale));
    }

    private Ratio scaled(BigInteger size, boolean negative, int scale) {
        if (size.signum() == 0) {
            return Ratio.ZERO;
        }
        BigInteger signed = negative ? size.negate() : size;
        return scale >= 0 ? Ratio.of(signed, powers.get(scale)) : Ratio.of(signed.multiply(powers.get(-scale)));
    }

    private static int exponent(char[] text, int from, int letter, int to) {
        int start = afterSign(text, letter + 1, to);
        if ("eEdD".indexOf(text[letter]) < 0 || start == to || afterDigits(text, start, to) != to) {
            throw failure(text, from, to, "is not a number");
        }
        int size = 0;
        for (int i = start; i < to; i++) {
            size = 10 * size + (text[i] - '0');
            if (size > Limits.EXPONENT) {
                throw failure(text, from, to, Limits.past("has an exponent that", Limits.EXPONENT));
            }
        }
        return isMinus(text[letter + 1]) ? -size : size;
    }

    /** The integer that two runs of digits spell when joined. */
    private BigInteger digits(char[] text, int from, int to, int moreFrom, int moreTo) {
        int count = to - from + moreTo - moreFrom;
        if (count <= LONG_DIGITS) {
            return BigInteger.valueOf(append(append(0, text, from, to), text, moreFrom, moreTo));
        }
        if (count > digitLimit) {
            throw new NumberFormatException(Limits.past("a number's length", digitLimit) + " digits");
        }
        String joined = new String(text, from, to - from).concat(new String(text, moreFrom, moreTo - moreFrom));
        return count <= QUADRATIC_DIGITS ? new BigInteger(joined) : NumberInput.parseBigInteger(joined, true);
    }

    private static long append(long head, char[] text, int from, int to) {
        long value = head;
        for (int i = from; i < to; i++) {
            value = 10 * value + (text[i] - '0');
        }
        return value;
    }

    private static int afterSign(char[] text, int from, int to) {
        return from < to && (text[from] == '+' || isMinus(text[from])) ? from + 1 : from;
    }

    private static int afterDigits(char[] text, int from, int to) {
        int i = from;
        while (i < to && text[i] >= '0' && text[i] <= '9') {
            i++;
        }
        return i;
    }

    private static boolean isMinus(char c) {
        return c == '-' || c == MINUS_SIGN;
    }

    private static NumberFormatException failure(char[] text, int from, int to, String cause) {
        return new NumberFormatException(Messages.quote(new String(text, from, to - from)) + " " + cause);
    }
}
