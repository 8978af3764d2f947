package org.conecert.io.read.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.conecert.io.fault.FileFault;
import org.conecert.io.fault.Limits;
import org.conecert.io.fault.Messages;
import org.conecert.io.number.NumberParser;
import org.conecert.io.read.Positions;
import org.conecert.io.read.Source;
import org.conecert.model.Ratio;
import org.conecert.model.Reading;
import org.conecert.model.SparseVector;

/** A cursor over a JSON file. Each method reads the value that starts at the current token. */
public final class JsonCursor extends Source {
    public static final String MODEL_FORMAT = "conic-model/1";
    public static final String CERTIFICATE_FORMAT = "conic-certificate/1";

    private static final int LONGEST_TEXT = 2 * Limits.CERTIFICATE_DIGITS + 100;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxNumberLength(LONGEST_TEXT)
                    .maxStringLength(LONGEST_TEXT)
                    .maxNameLength(LONGEST_TEXT)
                    .build())
            .build();

    @FunctionalInterface
    public interface Body<T> {
        T read(JsonCursor json) throws IOException;
    }

    /** A vector whose length is not yet known, since members come in any order. */
    record Vector(SparseVector.Builder entries, boolean dense, int extent, long line) {}

    private final JsonParser parser;
    private final NumberParser numbers;

    private JsonCursor(Path file, Reading reading, JsonParser parser, int digitLimit) {
        super(file, reading);
        this.parser = parser;
        numbers = new NumberParser(digitLimit);
    }

    public static <T> T read(Path file, Reading reading, Reader in, int digitLimit, Body<T> body) throws IOException {
        try (JsonParser parser = FACTORY.createParser(in)) {
            JsonCursor json = new JsonCursor(file, reading, parser, digitLimit);
            try {
                if (parser.nextToken() == null) {
                    throw new FileFault(file, "the file is empty");
                }
                return body.read(json);
            } catch (JsonProcessingException failure) {
                throw json.error(parser.currentLocation().getLineNr(), cause(failure));
            }
        }
    }

    private static String cause(JsonProcessingException failure) {
        String message = String.valueOf(failure.getOriginalMessage());
        if (failure instanceof StreamConstraintsException) {
            return message.contains("nesting")
                    ? Limits.past("the depth of nesting", Limits.NESTING)
                    : Limits.past("the length of a number or a string", LONGEST_TEXT) + " characters";
        }
        if (message.contains("end-of-input")) {
            return "the file is cut short";
        }
        // The rest of the parser's message is advice to programmers.
        return "not valid JSON: "
                + Messages.printable(
                        message.replaceFirst("(?s)(: enable `| \\(for \\w+ starting| \\(not recog).*", ""));
    }

    @Override
    public long line() {
        return parser.currentTokenLocation().getLineNr();
    }

    void end() throws IOException {
        if (parser.nextToken() != null) {
            throw error("there is more text after the closing brace");
        }
    }

    void object(String what) throws IOException {
        expect(parser.hasToken(JsonToken.START_OBJECT), what, "an object");
    }

    void array(String what) throws IOException {
        expect(parser.hasToken(JsonToken.START_ARRAY), what, "an array");
    }

    /** Moves to the value of an object's next member, whose name joins {@code seen}. */
    boolean nextMember(Set<String> seen) throws IOException {
        if (parser.nextToken() == JsonToken.END_OBJECT) {
            return false;
        }
        if (!seen.add(parser.currentName())) {
            throw error("the member " + Messages.quote(parser.currentName()) + " appears twice");
        }
        parser.nextToken();
        return true;
    }

    String member() throws IOException {
        return parser.currentName();
    }

    void require(Set<String> seen, long line, String what, String... members) throws FileFault {
        for (String member : members) {
            if (!seen.contains(member)) {
                throw error(line, what + " has no \"" + member + "\"");
            }
        }
    }

    boolean nextElement() throws IOException {
        return parser.nextToken() != JsonToken.END_ARRAY;
    }

    void skip() throws IOException {
        parser.skipChildren();
    }

    boolean isNull() {
        return parser.hasToken(JsonToken.VALUE_NULL);
    }

    String string(String what) throws IOException {
        expect(parser.hasToken(JsonToken.VALUE_STRING), what, "a string");
        return parser.getText();
    }

    boolean bool(String what) throws IOException {
        expect(parser.currentToken().isBoolean(), what, "true or false");
        return parser.getBooleanValue();
    }

    /** How a file spells a constant. */
    public static String label(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant whose name, in lower case and with hyphens, is the current string. */
    <E extends Enum<E>> E choice(String what, E[] choices) throws IOException {
        String given = string(what);
        StringBuilder labels = new StringBuilder();
        for (E choice : choices) {
            String label = label(choice);
            if (label.equals(given)) {
                return choice;
            }
            labels.append(labels.isEmpty() ? "" : ", ").append(label);
        }
        throw error(what + " " + Messages.quote(given) + " is not supported, only " + labels);
    }

    void format(String expected) throws IOException {
        String given = string("\"format\"");
        if (!given.equals(expected)) {
            boolean swapped = given.equals(MODEL_FORMAT) || given.equals(CERTIFICATE_FORMAT);
            throw error("the format is " + Messages.quote(given) + ", not '" + expected + "'"
                    + (swapped ? "; are the problem and the certificate swapped?" : ""));
        }
    }

    /** A number as the file's reading interprets it. */
    Ratio number(String what) throws IOException {
        try {
            return NumberParser.interpret(exact(what), reading.numbers());
        } catch (NumberFormatException failure) {
            throw error(String.valueOf(failure.getMessage()));
        }
    }

    private Ratio exact(String what) throws IOException {
        expect(parser.hasToken(JsonToken.VALUE_STRING) || parser.currentToken().isNumeric(), what, "a number");
        char[] text = parser.getTextCharacters();
        int from = parser.getTextOffset();
        try {
            return numbers.rational(text, from, from + parser.getTextLength());
        } catch (NumberFormatException failure) {
            throw error(String.valueOf(failure.getMessage()));
        }
    }

    /** A size or an index. */
    int natural(String what) throws IOException {
        Ratio value = exact(what);
        if (value.compareTo(Ratio.of(Limits.DIMENSION)) > 0) {
            throw error(Limits.past(what + " " + Messages.quote(parser.getText()), Limits.DIMENSION));
        }
        expect(
                value.signum() >= 0
                        && value.numerator().mod(value.denominator()).signum() == 0,
                what,
                "a whole number from 0");
        return value.numerator().divide(value.denominator()).intValueExact();
    }

    Vector vector(String what) throws IOException {
        SparseVector.Builder entries = SparseVector.builder();
        String entry = "an entry of " + what;
        long line = line();
        int extent = 0;
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            while (nextElement()) {
                if (extent == Limits.DIMENSION) {
                    throw error(Limits.past("the length of " + what, Limits.DIMENSION));
                }
                entries.add(extent++, number(entry));
            }
            return new Vector(entries, true, extent, line);
        }
        expect(parser.hasToken(JsonToken.START_OBJECT), what, "an array, or an object from index to entry");
        Positions seen = new Positions();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            int index = index(parser.currentName(), what);
            if (!seen.add(index, 0)) {
                throw error("index " + index + " appears twice in " + what);
            }
            if (index >= extent) {
                extent = index + 1;
                line = line();
            }
            parser.nextToken();
            entries.add(index, number(entry));
        }
        return new Vector(entries, false, extent, line);
    }

    private int index(String key, String what) throws FileFault {
        long index = key.isEmpty() ? -1 : 0;
        for (int i = 0; i < key.length() && index >= 0; i++) {
            char digit = key.charAt(i);
            index = digit >= '0' && digit <= '9' ? 10 * index + (digit - '0') : -1;
            if (index >= Limits.DIMENSION) {
                throw error(Limits.past("the index " + Messages.quote(key), Limits.DIMENSION));
            }
        }
        if (index < 0) {
            throw error(Messages.quote(key) + " in " + what + " is not an index from 0");
        }
        return (int) index;
    }

    /** The vector, once it is known to need one entry for each of the model's {@code size} {@code units}. */
    SparseVector sized(Vector vector, String what, int size, String units) throws FileFault {
        if (vector.dense() ? vector.extent() != size : vector.extent() > size) {
            String found = vector.dense() ? vector.extent() + " entries" : "the index " + (vector.extent() - 1);
            throw error(vector.line(), what + " has " + found + ", but the problem has " + size + " " + units);
        }
        return vector.entries().build(size);
    }

    private void expect(boolean holds, String what, String expected) throws IOException {
        if (!holds) {
            throw error(what + " must be " + expected + ", but found " + Messages.quote(parser.getText()));
        }
    }
}
