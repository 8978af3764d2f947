package org.conecert.io.read;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.conecert.io.stream.Input;
import org.conecert.io.stream.Meter;
import org.conecert.model.Reading;
import org.jspecify.annotations.Nullable;

/**
 * The start of a problem file, from which its format is recognized. The file is read once, so it may be a pipe: look at
 * its {@link #bytes}, then at its {@link #text}, then at its {@link #lines}, and never go back.
 */
public final class Opening {
    private static final int LOOKAHEAD = 4096;

    private final Path file;
    private final Reading reading;
    private final BufferedInputStream bytes;
    private final Meter meter;
    private @Nullable BufferedReader text;
    private @Nullable Lines lines;
    private long maximizeCommentLine;

    public Opening(Path file, Reading reading, BufferedInputStream bytes, Meter meter) {
        this.meter = meter;
        this.file = file;
        this.reading = reading;
        this.bytes = bytes;
    }

    public Path file() {
        return file;
    }

    public Reading reading() {
        return reading;
    }

    public Meter meter() {
        return meter;
    }

    public BufferedInputStream bytes() {
        return bytes;
    }

    public BufferedReader text() throws IOException {
        if (text == null) {
            text = new BufferedReader(Input.text(bytes), LOOKAHEAD);
        }
        return text;
    }

    /** An SDPA file may open with a brace too, but then a number follows. */
    public boolean isJson(boolean byName) throws IOException {
        BufferedReader in = text();
        in.mark(LOOKAHEAD);
        boolean opened = false;
        int c = ' ';
        int left = LOOKAHEAD;
        while (--left > 0 && (Character.isWhitespace(c) || (c == '{' && !opened))) {
            opened |= c == '{';
            c = in.read();
        }
        in.reset();
        return opened ? c < '0' || c > '9' : byName && (c == '[' || left == 0);
    }

    /** At the first line that is no comment, which {@link Lines#next} gives once more. */
    public Lines lines() throws IOException {
        if (lines == null) {
            lines = skipComments(new Lines(file, reading, text(), meter));
        }
        return lines;
    }

    private Lines skipComments(Lines all) throws IOException {
        while (all.next()) {
            if ("*\"#".indexOf(all.initial(0)) < 0) {
                all.repeat();
                return all;
            }
            if (all.startsWith("*SENSE:MAX")) {
                maximizeCommentLine = all.line();
            }
        }
        throw all.error(0, all.line() == 0 ? "the file is empty" : "the file holds only comments and blanks");
    }

    /** Whether the first of the {@link #lines} starts with one of these keywords. */
    public boolean startsWith(String... keywords) throws IOException {
        return List.of(keywords).contains(lines().keyword(0));
    }

    /** Where a leading comment asks for maximization, as PuLP's does, or 0. */
    public long maximizeCommentLine() {
        return maximizeCommentLine;
    }
}
