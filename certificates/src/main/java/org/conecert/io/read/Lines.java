package org.conecert.io.read;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.conecert.io.fault.FileFault;
import org.conecert.io.fault.Limits;
import org.conecert.io.fault.Messages;
import org.conecert.io.number.NumberParser;
import org.conecert.io.stream.Meter;
import org.conecert.model.Ratio;
import org.conecert.model.Reading;

/** A text file as lines of words, which are parsed where they lie in the buffer. Blank lines are skipped. */
public final class Lines extends Source {
    private static final char NO_BREAK_SPACE = 0xa0;
    private static final char BYTE_ORDER_MARK = 0xfeff;
    private static final char DOS_END_OF_FILE = 0x1a;
    private static final int LONG_DIGITS = 18;

    private final Reader in;
    private final NumberParser numbers = new NumberParser(Limits.PROBLEM_DIGITS);
    private final boolean[] separators = new boolean[128];
    private char[] buffer = new char[1 << 16];
    private int filled;
    private int start;
    private int end;
    private char lastBreak;
    private long breaks;
    private long line;
    /** The start and end of each word. */
    private int[] edges = new int[16];

    private int words;
    private boolean again;

    public Lines(Path file, Reading reading, Reader in, Meter meter) {
        super(file, reading, meter);
        this.in = in;
        separateAt(" \t\f\013" + DOS_END_OF_FILE);
    }

    @Override
    public long line() {
        return line;
    }

    /** Makes these ASCII characters count as blanks, from the current line on. */
    public void separateAt(String characters) {
        for (int i = 0; i < characters.length(); i++) {
            separators[characters.charAt(i)] = true;
        }
        split();
    }

    /** Moves to the next line that has a word. */
    public boolean next() throws IOException {
        if (again) {
            again = false;
            if (words > 0) {
                return true;
            }
        }
        while (advance()) {
            split();
            if (words > 0) {
                return true;
            }
        }
        words = 0;
        return false;
    }

    public void skipRest() throws IOException {
        while (advance()) {
            words = 0;
        }
    }

    /** Makes {@link #next} give the current line once more. */
    public void repeat() {
        again = true;
    }

    private boolean advance() throws IOException {
        do {
            skipBreaks();
            if (breaks > Limits.LINES) {
                throw error(0, Limits.past("the number of lines", Limits.LINES));
            }
        } while (end == filled && fill());
        if (end == filled) {
            return false;
        }
        line = breaks + 1;
        lastBreak = 0;
        do {
            int i = end;
            while (i < filled && buffer[i] != '\n' && buffer[i] != '\r') {
                i++;
            }
            end = i;
            if (end - start > Limits.LINE_LENGTH) {
                throw error(Limits.past("the line's length", Limits.LINE_LENGTH) + " characters");
            }
        } while (end == filled && fill());
        return true;
    }

    private void skipBreaks() {
        int i = end;
        for (; i < filled && (buffer[i] == '\n' || buffer[i] == '\r'); i++) {
            if (buffer[i] == '\r' || lastBreak != '\r') {
                breaks++;
            }
            lastBreak = buffer[i];
        }
        start = i;
        end = i;
    }

    /** Reads on, keeping the line so far. */
    private boolean fill() throws IOException {
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, filled - start);
            filled -= start;
            end -= start;
            start = 0;
        } else if (filled == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * filled);
        }
        int count = in.read(buffer, filled, buffer.length - filled);
        filled += Math.max(count, 0);
        return count > 0;
    }

    private void split() {
        int count = 0;
        boolean inWord = false;
        for (int i = start; i <= end; i++) {
            if (inWord == (i == end || isBlank(buffer[i]))) {
                if (count == edges.length) {
                    edges = Arrays.copyOf(edges, 2 * count);
                }
                edges[count++] = i;
                inWord = !inWord;
            }
        }
        words = count / 2;
    }

    private boolean isBlank(char c) {
        return c < separators.length ? separators[c] : c == NO_BREAK_SPACE || c == BYTE_ORDER_MARK;
    }

    /** Whether the file ends within the current line, with no line end. */
    public boolean unfinished() {
        return end == filled;
    }

    public int words() {
        return words;
    }

    /** Drops a comment that starts, after the first word, with one of these characters. */
    public void dropComment(String marks) {
        for (int k = 1; k < words; k++) {
            if (marks.indexOf(initial(k)) >= 0) {
                words = k;
            }
        }
    }

    public String word(int k) {
        return new String(buffer, edges[2 * k], edges[2 * k + 1] - edges[2 * k]);
    }

    public String keyword(int k) {
        return word(k).toUpperCase(Locale.ROOT);
    }

    public String quoted(int k) {
        return Messages.quote(word(k));
    }

    public char initial(int k) {
        return buffer[edges[2 * k]];
    }

    /** Where word k starts in its line, from 0. */
    public int column(int k) {
        return edges[2 * k] - start;
    }

    /** Whether the line, after its indentation, starts with this text in any letter case. */
    public boolean startsWith(String upperCase) {
        for (int i = 0; i < upperCase.length(); i++) {
            if (edges[0] + i >= end || Character.toUpperCase(buffer[edges[0] + i]) != upperCase.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    public String text() {
        return new String(buffer, start, end - start);
    }

    /** Whether word k starts as a number does. */
    public boolean looksNumeric(int k) {
        char c = initial(k);
        return (c >= '0' && c <= '9') || c == '-' || c == '+' || c == '.';
    }

    public Ratio number(int k) throws FileFault {
        try {
            return NumberParser.interpret(numbers.decimal(buffer, edges[2 * k], edges[2 * k + 1]), reading.numbers());
        } catch (NumberFormatException failure) {
            throw error(String.valueOf(failure.getMessage()));
        }
    }

    /** A whole number, which may be written as {@code 3.0} or {@code 3e0}, as numeric exports do. */
    public long integer(int k, String what) throws FileFault {
        int from = edges[2 * k];
        int to = edges[2 * k + 1];
        long value = 0;
        int i = from;
        for (; i < to && i - from < LONG_DIGITS && buffer[i] >= '0' && buffer[i] <= '9'; i++) {
            value = 10 * value + (buffer[i] - '0');
        }
        if (i == to) {
            return value;
        }
        try {
            Ratio exact = numbers.decimal(buffer, from, to);
            if (exact.abs().compareTo(Ratio.of(Long.MAX_VALUE / 2)) > 0) {
                throw error(Limits.past(what + " " + quoted(k), Limits.DIMENSION));
            }
            if (exact.numerator().mod(exact.denominator()).signum() == 0) {
                return exact.numerator().divide(exact.denominator()).longValueExact();
            }
        } catch (NumberFormatException failure) {
            throw error(what + " must be a whole number: " + failure.getMessage());
        }
        throw error(what + " must be a whole number, not " + quoted(k));
    }

    /** A size or a count. */
    public int count(int k, String what) throws FileFault {
        long value = integer(k, what);
        if (value < 0) {
            throw error(what + " is negative: " + value);
        }
        if (value > Limits.DIMENSION) {
            throw error(Limits.past(what + ", " + value + ",", Limits.DIMENSION));
        }
        return (int) value;
    }

    /** One of {@code count} indices that start at {@code first}, counted from 0. */
    public int index(int k, String what, int first, int count) throws FileFault {
        long value = integer(k, what);
        if (value < first || value - first >= count) {
            throw error(what + " " + value + " is out of range: "
                    + (count == 0 ? "there are none" : "it must be from " + first + " to " + (first + count - 1)));
        }
        return (int) (value - first);
    }
}
