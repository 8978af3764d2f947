package org.conecert.proved;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.Locale;
import java.util.stream.Stream;
import org.conecert.model.Ratio;

/** Numbers, lists and text as Coq reads them. */
final class CoqText {
    private static final int LINE = 110;

    private CoqText() {}

    static String rational(Ratio value) {
        Ratio reduced = value.reduced();
        return reduced.numerator() + " # " + reduced.denominator();
    }

    static String integers(BigInteger[] values) {
        return list(Stream.of(values).map(BigInteger::toString)) + "%Z";
    }

    /** Long lists are wrapped. */
    static String list(Stream<String> items) {
        StringBuilder text = new StringBuilder("[");
        items.forEachOrdered(item -> {
            if (text.length() > 1) {
                text.append(text.length() - text.lastIndexOf("\n") + item.length() > LINE ? ";\n    " : "; ");
            }
            text.append(item);
        });
        return text.append(']').toString();
    }

    /** A string literal on one line. Whatever could hide or reorder text on a screen is spelled out. */
    static String string(String text) {
        return text.codePoints().mapToObj(CoqText::character).collect(joining("", "\"", "\""));
    }

    private static String character(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> String.format(Locale.ROOT, "<U+%04X>", c);
            default -> c == '"' ? "\"\"" : Character.toString(c);
        };
    }
}
