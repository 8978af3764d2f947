package org.conecert.audit.solvers;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.conecert.audit.results.SolverResult;
import org.conecert.io.Format;
import org.conecert.io.InputException;
import org.conecert.model.Model;
import org.conecert.solver.Monitor;

/** What is particular to one solver: how to call it, and where it says how it fared. */
interface Driver extends AutoCloseable {
    String RESULT = "result.txt";

    String label();

    Format format();

    /** Why it cannot be run here, and what to do about that. */
    Optional<String> missing();

    /** What keeps this model from it, beyond its format's limits, in words that complete "cannot be given". */
    default Optional<String> obstacle(Model model) {
        return Optional.empty();
    }

    /** The exit code, or nothing if the solver was stopped. Throws if it cannot be started. */
    OptionalInt execute(Scratch scratch, String problem, int threads, Duration limit, Monitor monitor)
            throws IOException;

    /** In the terms of the solver's own file. Throws if its output shows no orderly end. */
    SolverResult result(Scratch scratch, Handover handover, int exitCode) throws IOException, InputException;

    /**
     * Writes a script that runs the solver alone on the problem in the folder, and returns its name.
     *
     * @param heading lines of comment, each with its mark and its end
     */
    String script(Scratch scratch, String problem, String heading) throws IOException;

    @Override
    default void close() {}
}
