package org.conecert.audit.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Words of a command, to and from one line. Nothing is ever expanded. */
public final class ShellWords {
    private ShellWords() {}

    /** One word, whatever is in it. */
    public static String quote(String word) {
        return word.matches("[\\w./+,:@-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    public static String line(List<String> words) {
        return words.stream().map(ShellWords::quote).collect(Collectors.joining(" "));
    }

    /** At spaces, except between quotes. */
    static List<String> split(String command) {
        List<String> words = new ArrayList<>();
        StringBuilder word = null;
        char quote = 0;
        for (int i = 0; i < command.length(); i++) {
            char next = command.charAt(i);
            if (quote == 0 && Character.isWhitespace(next)) {
                if (word != null) {
                    words.add(word.toString());
                }
                word = null;
                continue;
            }
            word = word == null ? new StringBuilder() : word;
            if (quote == 0 ? next == '"' || next == '\'' : next == quote) {
                quote = quote == 0 ? next : 0;
            } else {
                word.append(next);
            }
        }
        if (quote != 0) {
            throw new IllegalArgumentException("a quote in the solver's command is not closed");
        }
        if (word != null) {
            words.add(word.toString());
        }
        return words;
    }
}
