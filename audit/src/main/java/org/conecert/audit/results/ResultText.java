package org.conecert.audit.results;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.conecert.io.InputException;
import org.conecert.io.fault.Limits;
import org.conecert.io.fault.Messages;
import org.conecert.io.number.NumberParser;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/** A solver's output, line by line, with errors that name the place. */
final class ResultText {
    static final String NOT_USED = "The result holds nan or inf, so its numbers are not used.";

    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final Pattern NOT_FINITE = Pattern.compile("[+-]?(nan|inf|1\\.#).*");

    private final Path file;
    private final BufferedReader in;
    private final NumberParser numbers = new NumberParser(Limits.PROBLEM_DIGITS);
    private long line;
    private boolean finite = true;

    ResultText(Path file, BufferedReader in) {
        this.file = file;
        this.in = in;
    }

    /** The next line that is not blank, stripped; null at the end. */
    @Nullable
    String next() throws IOException {
        for (String text = in.readLine(); text != null; text = in.readLine()) {
            line++;
            if (!text.isBlank()) {
                return text.strip();
            }
        }
        return null;
    }

    String require(String what) throws IOException, InputException {
        String text = next();
        if (text == null) {
            throw error("the file is cut short before " + what);
        }
        return text;
    }

    static String[] fields(String text) {
        return SPACE.split(text.strip(), -1);
    }

    /** A solver that breaks down prints nan or inf. They read as 0, and clear {@link #finite}. */
    Ratio number(String text) throws InputException {
        try {
            return numbers.rational(text);
        } catch (NumberFormatException failure) {
            if (NOT_FINITE.matcher(text.toLowerCase(Locale.ROOT)).matches()) {
                finite = false;
                return Ratio.ZERO;
            }
            throw error(String.valueOf(failure.getMessage()));
        }
    }

    /** The result, or its status alone if one of its numbers was not finite. */
    SolverResult checked(SolverResult result) {
        return finite
                ? result
                : SolverResult.bare(result.source(), result.status(), result.words())
                        .withNotes(List.of(NOT_USED));
    }

    /** A whole number from {@code least} to {@code most}, which the problem sets. */
    int index(String text, int least, int most, String what) throws InputException {
        int value;
        try {
            value = Integer.parseInt(text);
        } catch (NumberFormatException failure) {
            throw error(what + " " + Messages.quote(text) + " is not a whole number");
        }
        if (value < least || value > most) {
            throw mismatch(what + " " + value + " is not from " + least + " to " + most);
        }
        return value;
    }

    InputException mismatch(String cause) {
        return error(cause + "; is this a result for another problem?");
    }

    InputException error(String cause) {
        return new InputException(file, line, cause);
    }
}
