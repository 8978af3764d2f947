package org.conecert.audit.tables;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.conecert.io.fault.Limits;
import org.conecert.io.fault.Messages;

/** Numbers as papers and spreadsheets spell them. One that could mean two things is refused. */
public final class Numerals {
    /** The decimal mark that the numbers around one use. */
    public enum Mark {
        POINT,
        COMMA,
        UNKNOWN
    }

    private static final int LONGEST = 2000;
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private static final Pattern NUMBER = Pattern.compile("([+-]?)([\\d.,]*\\d[.,]?)(?:[eEdD]([+-]?\\d{1,9}))?");
    private static final Pattern POINTED = Pattern.compile("\\d*\\.?\\d*|[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern WITH_COMMA = Pattern.compile("\\d*,?\\d*|[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");

    private Numerals() {}

    static boolean looksLike(String text) {
        return NUMBER.matcher(plain(text)).matches();
    }

    /** The mark that these numbers show, or {@code otherwise} if they show none. Both at once tell nothing. */
    static Mark mark(List<String> texts, Mark otherwise) {
        List<Mark> shown = texts.stream()
                .map(text -> NUMBER.matcher(plain(text)))
                .filter(Matcher::matches)
                .map(Numerals::shown)
                .filter(mark -> mark != Mark.UNKNOWN)
                .distinct()
                .toList();
        return shown.isEmpty() ? otherwise : shown.size() == 1 ? shown.get(0) : Mark.UNKNOWN;
    }

    /** Throws {@link IllegalArgumentException} with a message for the user. */
    static BigDecimal parse(String text, Mark around) {
        Matcher number = NUMBER.matcher(plain(text));
        if (!number.matches()
                || !(POINTED.matcher(number.group(2)).matches()
                        || WITH_COMMA.matcher(number.group(2)).matches())) {
            throw new IllegalArgumentException(Messages.quote(text) + " is not a number");
        }
        String digits = number.group(2);
        Mark mark = shown(number);
        if (mark == Mark.UNKNOWN) {
            boolean comma = digits.contains(",");
            if (comma ? around != Mark.COMMA : around == Mark.COMMA && digits.contains(".")) {
                throw new IllegalArgumentException("in " + Messages.quote(text) + " the mark may group thousands or"
                        + " start the decimals; write " + number.group(1) + digits.replaceAll("[.,]", "") + " or "
                        + number.group(1) + digits.replace(',', '.') + "e0");
            }
            mark = comma ? Mark.COMMA : Mark.POINT;
        }
        int exponent = number.group(3) == null ? 0 : Integer.parseInt(number.group(3));
        if (Math.abs(exponent) > Limits.EXPONENT) {
            throw new IllegalArgumentException(Limits.past("the exponent of " + Messages.quote(text), Limits.EXPONENT));
        }
        digits = mark == Mark.POINT
                ? digits.replace(",", "")
                : digits.replace(".", "").replace(',', '.');
        return new BigDecimal(number.group(1) + digits).scaleByPowerOfTen(exponent);
    }

    private static Mark shown(Matcher number) {
        String digits = number.group(2);
        boolean point = POINTED.matcher(digits).matches();
        boolean comma = WITH_COMMA.matcher(digits).matches();
        if (point != comma) {
            return point ? Mark.POINT : Mark.COMMA;
        }
        // Nobody groups thousands before an exponent.
        boolean exponent = number.group(3) != null;
        return exponent && digits.contains(".")
                ? Mark.POINT
                : exponent && digits.contains(",") ? Mark.COMMA : Mark.UNKNOWN;
    }

    /** In ASCII, with a power of ten as an exponent, and without the spaces or apostrophes that group digits. */
    private static String plain(String text) {
        if (text.length() > LONGEST) {
            return "";
        }
        String plain = text.strip()
                .replaceAll("[−–‐‑‒－]", "-")
                .replaceAll("^['\\h]+|\\h+$", "")
                .replaceAll("(?<=^[+-])\\h+|(?<=\\d)[\\h'’](?=\\d{3}(?!\\d))", "")
                .replaceAll("(?<=[.,]\\d{3,30})\\h(?=\\d{1,2}$)", "")
                .replaceFirst("\\h*[×x*·]\\h*10(?:\\^\\{?([+-]?\\d+)}?|([" + SUPERSCRIPTS + "]+))$", "e$1$2");
        int exponent = plain.indexOf('e') + 1;
        String power = plain.substring(exponent);
        for (int k = 0; exponent > 0 && k < SUPERSCRIPTS.length(); k++) {
            power = power.replace(SUPERSCRIPTS.charAt(k), "0123456789-+".charAt(k));
        }
        return plain.substring(0, exponent) + power;
    }
}
