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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.conecert.io.fault.FileFault;
import org.conecert.io.fault.Limits;
import org.conecert.io.fault.Messages;
import org.conecert.io.number.NumberParser;
import org.conecert.io.read.Positions;
import org.conecert.io.read.Source;
import org.conecert.model.Ratio;
import org.conecert.model.Reading;
import org.conecert.model.SparseVector;
import org.jspecify.annotations.Nullable;

/** A cursor over a JSON file. Each method reads the value that starts at the current token. */
public final class JsonCursor extends Source {
    /** Each is followed by its version. */
    public static final String MODEL_FORMAT = "conic-model/";

    public static final String CERTIFICATE_FORMAT = "conic-certificate/";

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

    /** Reads the value at the cursor, which is the entry of a vector at this index. */
    @FunctionalInterface
    interface EntryReader {
        void read(int index) throws IOException;
    }

    /** Reads the value at the cursor, which is a member of this name. */
    @FunctionalInterface
    interface MemberReader {
        void read(String name) throws IOException;
    }

    /** How far a vector reaches. Its length may not be known yet, since members come in any order. */
    record Extent(boolean dense, int length, long line) {}

    record Vector(SparseVector.Builder entries, Extent extent) {}

    /** One entry of a matrix, and its line. */
    record Entry(int row, int column, Ratio value, long line) {}

    private final JsonParser parser;
    private final NumberParser numbers;

    /** Of the format: 1 or 2, or 0 until the member that says so is read. */
    private int version;

    /** The first thing so far that format 1 does not allow, and likewise for format 2. */
    private @Nullable FileFault againstFormat1;

    private @Nullable FileFault againstFormat2;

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
        FileFault fault = version == 2 ? againstFormat2 : againstFormat1;
        if (version > 0 && fault != null) {
            throw fault;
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
        enter(seen);
        return true;
    }

    private void enter(Set<String> seen) throws IOException {
        if (!seen.add(parser.currentName())) {
            throw error("the member " + Messages.quote(parser.currentName()) + " appears twice");
        }
        parser.nextToken();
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

    /** Skips a member that has no meaning here. Format 2 refuses it, unless its name starts with {@code x-}. */
    void unknown(String where) throws IOException {
        if (!member().startsWith("x-")) {
            refuseInFormat2(
                    line(),
                    "the member " + Messages.quote(member()) + " is not part of " + where
                            + "; in format 2 the name of an added member must start with 'x-'");
        }
        skip();
    }

    /**
     * Reads a member that format 1 ignores, whatever it holds. The format may be stated later, so a fault in the member
     * waits for the end of the file. What was read counts only if the {@link #version} is 2.
     */
    void addedInFormat2(MemberReader reader) throws IOException {
        if (version == 1 || isNull()) {
            skip();
            return;
        }
        int depth = parser.getParsingContext().getNestingDepth()
                - (parser.currentToken().isStructStart() ? 1 : 0);
        try {
            reader.read(member());
        } catch (FileFault fault) {
            refuseInFormat2(fault.line(), fault.reason());
            while (parser.getParsingContext().getNestingDepth() > depth) {
                parser.nextToken();
            }
        }
    }

    void refuseInFormat2(long line, String cause) {
        againstFormat2 = againstFormat2 == null ? error(line, cause) : againstFormat2;
    }

    /** Refuses a file of format 1: at once if its format is known, and else at its end. */
    void needsFormat2(String what) throws FileFault {
        if (version != 2 && againstFormat1 == null) {
            againstFormat1 = error(what + " needs format 2, and the file's \"format\" ends in /1");
            if (version == 1) {
                throw againstFormat1;
            }
        }
    }

    int version() {
        return version;
    }

    boolean isArray() {
        return parser.hasToken(JsonToken.START_ARRAY);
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
        return choice(what, choices, JsonCursor::label);
    }

    <E> E choice(String what, E[] choices, Function<E, String> naming) throws IOException {
        String given = string(what);
        StringBuilder labels = new StringBuilder();
        for (E choice : choices) {
            String label = naming.apply(choice);
            if (label.equals(given)) {
                return choice;
            }
            labels.append(labels.isEmpty() ? "" : ", ").append(label);
        }
        throw error(what + " " + Messages.quote(given) + " is not supported, only " + labels);
    }

    void format(String family) throws IOException {
        String given = string("\"format\"");
        if (!given.equals(family + 1) && !given.equals(family + 2)) {
            boolean swapped = given.startsWith(family.equals(MODEL_FORMAT) ? CERTIFICATE_FORMAT : MODEL_FORMAT);
            throw error("the format is " + Messages.quote(given) + ", not '" + family + "1' or '" + family + "2'"
                    + (swapped ? "; are the problem and the certificate swapped?" : ""));
        }
        version = given.endsWith("1") ? 1 : 2;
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

    /** An array of numbers that no reading rounds. */
    List<Ratio> exactNumbers(String what) throws IOException {
        array(what);
        List<Ratio> list = new ArrayList<>();
        while (nextElement()) {
            list.add(exact("an entry of " + what));
        }
        return list;
    }

    /** An array of [row, column, value]. */
    List<Entry> matrix(String name) throws IOException {
        String what = "an entry of \"" + name + "\"";
        array("\"" + name + "\"");
        List<Entry> entries = new ArrayList<>();
        while (nextElement()) {
            array(what);
            step(what, true);
            int row = natural("a row");
            step(what, true);
            int column = natural("a variable");
            step(what, true);
            entries.add(new Entry(row, column, number("a coefficient"), line()));
            step(what, false);
        }
        return entries;
    }

    private void step(String what, boolean more) throws IOException {
        if (nextElement() != more) {
            throw error(what + " is [row, variable, value]");
        }
    }

    /** Requires an entry of A to lie within the model. */
    void placeInA(Entry entry, int rows, int variables) throws FileFault {
        if (entry.row() >= rows || entry.column() >= variables) {
            throw misplaced(
                    entry,
                    "A",
                    "is out of range: there are " + rows + " rows and " + variables + " variables, counted from 0");
        }
    }

    /** Requires an entry of Q to lie within the model, and not below the diagonal. */
    void placeInQ(Entry entry, int variables) throws FileFault {
        if (entry.row() > entry.column()) {
            throw misplaced(entry, "Q", "is below the diagonal: list each entry once, as [i, j, value] with i <= j");
        }
        if (entry.column() >= variables) {
            throw misplaced(entry, "Q", "is out of range: there are " + variables + " variables, counted from 0");
        }
    }

    private FileFault misplaced(Entry entry, String name, String cause) {
        return error(entry.line(), "entry [" + entry.row() + ", " + entry.column() + "] of \"" + name + "\" " + cause);
    }

    Vector vector(String what) throws IOException {
        SparseVector.Builder entries = SparseVector.builder();
        String entry = "an entry of " + what;
        return new Vector(entries, entries(what, index -> entries.add(index, number(entry)), null));
    }

    /**
     * Walks a vector: an array, or an object from index to entry.
     *
     * @param named if present, the object may instead have members whose names start with a letter
     */
    Extent entries(String what, EntryReader entry, @Nullable MemberReader named) throws IOException {
        long line = line();
        int extent = 0;
        if (isArray()) {
            while (nextElement()) {
                if (extent == Limits.DIMENSION) {
                    throw error(Limits.past("the length of " + what, Limits.DIMENSION));
                }
                entry.read(extent++);
            }
            return new Extent(true, extent, line);
        }
        expect(parser.hasToken(JsonToken.START_OBJECT), what, "an array, or an object from index to entry");
        Positions seen = new Positions();
        Set<String> names = new HashSet<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            if (named != null && extent == 0 && (!names.isEmpty() || key.matches("entries|gram|x-.*"))) {
                enter(names);
                named.read(key);
                continue;
            }
            int index = index(key, what);
            if (!seen.add(index, 0)) {
                throw error("index " + index + " appears twice in " + what);
            }
            if (index >= extent) {
                extent = index + 1;
                line = line();
            }
            parser.nextToken();
            entry.read(index);
        }
        return new Extent(false, extent, line);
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
        requireSize(vector.extent(), what, size, units);
        return vector.entries().build(size);
    }

    void requireSize(Extent extent, String what, int size, String units) throws FileFault {
        if (extent.dense() ? extent.length() != size : extent.length() > size) {
            String found = extent.dense() ? extent.length() + " entries" : "the index " + (extent.length() - 1);
            throw error(extent.line(), what + " has " + found + ", but the problem has " + size + " " + units);
        }
    }

    private void expect(boolean holds, String what, String expected) throws IOException {
        if (!holds) {
            throw error(what + " must be " + expected + ", but found " + Messages.quote(parser.getText()));
        }
    }
}
