package org.conecert.audit.campaign.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.conecert.audit.solvers.ExternalSolver;
import org.conecert.io.Format;
import org.jspecify.annotations.Nullable;

/**
 * A solver under the name that the report gives it.
 *
 * @param command a known solver's name with any options, or a template
 */
public record NamedSolver(String name, String command) {
    private static final Pattern NAMED = Pattern.compile("(?s)([\\w.+-]+)=(.+)");

    /**
     * Reads known names with commas between them, or one command, perhaps with {@code NAME=} before it.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static List<NamedSolver> parse(String text, @Nullable String python) {
        Matcher named = NAMED.matcher(text);
        if (named.matches()) {
            return List.of(
                    new NamedSolver(named.group(1), of(named.group(2), python).command()));
        }
        return text.contains("{") || text.contains("=")
                ? List.of(of(text, python))
                : Arrays.stream(text.split(",", -1))
                        .map(name -> of(name, python))
                        .toList();
    }

    private static NamedSolver of(String command, @Nullable String python) {
        try (ExternalSolver solver = ExternalSolver.of(command)) {
            boolean plain = command.strip().equalsIgnoreCase(solver.name());
            return new NamedSolver(solver.name(), ExternalSolver.inPython(plain ? solver.name() : command, python));
        }
    }

    public boolean isTemplate() {
        return command.contains("{");
    }

    /** Its part of a file's name. */
    public String slug() {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_.+-]", "_");
    }

    /** The command with a plain {@code {problem}} pinned to a format, so that a smaller file is handed over alike. */
    public String commandFor(Format usual) {
        return command.replace("{problem}", "{problem" + ExternalSolver.extension(usual) + "}");
    }
}
