package org.conecert.audit.solvers;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.conecert.audit.results.SolverResult;
import org.conecert.io.Format;
import org.conecert.io.InputException;
import org.conecert.io.fault.Messages;

/** A user's command, such as {@code mysolver {problem.cbf} --out {result}}. No shell ever sees it. */
record Template(List<String> words, Format format) implements ProgramDriver {

    private static final Pattern PROBLEM = Pattern.compile("\\{problem(\\.[^{}]*)?}");
    private static final String RESULT_MARK = "{result}";

    /** A plain {@code {problem}} is written in the format {@code usual}. */
    static Template parse(String command, Format usual) {
        List<Format> formats = PROBLEM.matcher(command)
                .results()
                .map(mark -> mark.group(1) == null ? usual : format(mark.group(1)))
                .map(format -> format == Format.MAT ? Format.CBF : format)
                .distinct()
                .toList();
        if (formats.size() != 1) {
            throw new IllegalArgumentException("a solver's command needs {problem}, in one format");
        }
        List<String> words = new ArrayList<>(ShellWords.split(command));
        if (PROBLEM.matcher(words.get(0)).find()) {
            throw new IllegalArgumentException("a solver's command starts with the program");
        }
        // The program runs in another folder, from which a script or a parameter file must still be found.
        for (int k = 0; k < words.size(); k++) {
            File file = new File(words.get(k));
            if (file.isFile() && (k > 0 || file.getParent() != null)) {
                words.set(k, file.getAbsolutePath());
            }
        }
        return new Template(List.copyOf(words), formats.get(0));
    }

    private static Format format(String extension) {
        List<Format> written = Stream.of(Format.values())
                .filter(format -> format != Format.MAT)
                .toList();
        return written.stream()
                .filter(format -> extension.equals(format.extensions().get(0)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(Messages.quote(extension) + " is not one of "
                        + written.stream()
                                .map(format -> format.extensions().get(0))
                                .collect(Collectors.joining(", "))));
    }

    @Override
    public String label() {
        return new File(program()).getName();
    }

    @Override
    public String program() {
        return words.get(0);
    }

    @Override
    public String remedy() {
        return "give its path, or put it on the PATH";
    }

    @Override
    public List<String> arguments(Scratch scratch, String problem, int threads) {
        return words.stream()
                .skip(1)
                .map(word -> PROBLEM.matcher(word)
                        .replaceAll(Matcher.quoteReplacement(problem))
                        .replace(RESULT_MARK, RESULT))
                .toList();
    }

    @Override
    public SolverResult result(Scratch scratch, Handover handover, int exitCode) throws IOException, InputException {
        boolean toFile = words.stream().anyMatch(word -> word.contains(RESULT_MARK));
        SolverResult result = handover.read(scratch.file(toFile ? RESULT : Scratch.OUTPUT));
        // The exit code may be the status, so silence is no claim of optimality here.
        if (exitCode != 0 && result.stated() == null) {
            throw new IOException("its result has no status");
        }
        return result;
    }
}
