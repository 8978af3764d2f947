package org.conecert.audit.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.conecert.io.fault.Messages;
import org.jspecify.annotations.Nullable;

/**
 * A solver's name with its own options, as in {@code clarabel max_iter=50 python=venv/bin/python}.
 *
 * @param options each as {@code NAME=VALUE}
 * @param python the interpreter, if one was named
 */
record SolverOptions(
        String name, List<String> options, @Nullable String python) {
    private static final String PYTHON = "python=";

    /** Throws {@link IllegalArgumentException} with a message for the user. */
    static SolverOptions parse(List<String> words) {
        List<String> options = new ArrayList<>();
        String python = null;
        for (String word : words.subList(1, words.size())) {
            if (!word.matches("[A-Za-z_]\\w*=.+")) {
                throw new IllegalArgumentException(
                        "an option of " + words.get(0) + " is NAME=VALUE, not " + Messages.quote(word));
            }
            if (word.startsWith(PYTHON)) {
                python = word.substring(PYTHON.length());
            } else {
                options.add(word);
            }
        }
        return new SolverOptions(words.get(0).toLowerCase(Locale.ROOT), List.copyOf(options), python);
    }

    /** The last value given to an option. */
    Optional<String> get(String option) {
        return options.stream()
                .filter(word -> word.startsWith(option + "="))
                .map(word -> word.substring(option.length() + 1))
                .reduce((first, last) -> last);
    }
}
