package org.conecert.io.number;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The decimal digits of integers. {@link BigInteger#toString} divides where this multiplies by a reciprocal that it
 * keeps (Barrett's method), which is several times faster for the thousands of digits of an exact optimum.
 */
final class Digits {
    private static final int GROUP = 9;
    private static final long GROUP_SIZE = 1_000_000_000;

    /** Up to this many digits are found by short division. */
    private static final int SHORT = 32 * GROUP;

    /** 10 to the {@code digits}, with ⌊2^(2·bits) / power⌋. */
    private record Divisor(int digits, BigInteger power, int bits, BigInteger reciprocal) {}

    /** Each is the square of the one before. */
    private final List<Divisor> divisors = new ArrayList<>();

    String of(BigInteger value) {
        if (value.bitLength() < Long.SIZE) {
            return Long.toString(value.longValue());
        }
        // A bit is worth less than 0.302 digits. One more place is for the sign.
        char[] text = new char[(int) ((value.bitLength() + 1) * 302L / 1000) + 2];
        Arrays.fill(text, '0');
        write(value.abs(), text, text.length);
        int start = 0;
        while (text[start] == '0') {
            start++;
        }
        if (value.signum() < 0) {
            text[--start] = '-';
        }
        return new String(text, start, text.length - start);
    }

    /** Writes the digits over zeros, so that the last is just before {@code end}. */
    private void write(BigInteger value, char[] text, int end) {
        if (value.bitLength() <= divisor(0).bits()) {
            writeShort(value, text, end);
            return;
        }
        int level = 0;
        while (value.bitLength() > 2 * divisor(level).bits()) {
            level++;
        }
        Divisor divisor = divisor(level);
        // This is never too large, and at most 2 too small.
        BigInteger quotient = value.shiftRight(divisor.bits() - 1)
                .multiply(divisor.reciprocal())
                .shiftRight(divisor.bits() + 1);
        BigInteger rest = value.subtract(quotient.multiply(divisor.power()));
        while (rest.compareTo(divisor.power()) >= 0) {
            rest = rest.subtract(divisor.power());
            quotient = quotient.add(BigInteger.ONE);
        }
        write(rest, text, end);
        write(quotient, text, end - divisor.digits());
    }

    private static void writeShort(BigInteger value, char[] text, int end) {
        byte[] bytes = value.toByteArray();
        int[] words = new int[(bytes.length + 3) / 4];
        for (int i = 0; i < bytes.length; i++) {
            words[i / 4] |= (bytes[bytes.length - 1 - i] & 0xff) << (8 * (i % 4));
        }
        int top = words.length - 1;
        for (int at = end; top >= 0; at -= GROUP) {
            long rest = 0;
            for (int i = top; i >= 0; i--) {
                long both = (rest << 32) | Integer.toUnsignedLong(words[i]);
                words[i] = (int) (both / GROUP_SIZE);
                rest = both % GROUP_SIZE;
            }
            for (int i = at - 1, group = (int) rest; group > 0; i--, group /= 10) {
                text[i] = (char) ('0' + group % 10);
            }
            while (top >= 0 && words[top] == 0) {
                top--;
            }
        }
    }

    private Divisor divisor(int level) {
        while (divisors.size() <= level) {
            int digits = SHORT << divisors.size();
            BigInteger power = BigInteger.TEN.pow(digits);
            int bits = power.bitLength();
            divisors.add(new Divisor(
                    digits, power, bits, BigInteger.ONE.shiftLeft(2 * bits).divide(power)));
        }
        return divisors.get(level);
    }
}
