package org.conecert.audit.solvers;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.conecert.audit.results.SolverResult;
import org.conecert.audit.results.SolverSetup;
import org.conecert.io.Format;
import org.conecert.io.InputException;
import org.conecert.io.fault.Messages;
import org.conecert.model.Ratio;

/** The program of HiGHS, which takes its options from a file. */
record HighsProgram(SolverOptions solver) implements ProgramDriver {
    private static final String OPTIONS = "highs.options";

    @Override
    public String label() {
        return "highs";
    }

    @Override
    public Format format() {
        return Format.MPS;
    }

    @Override
    public String program() {
        return "highs";
    }

    @Override
    public String remedy() {
        return "install it, or the Python package highspy";
    }

    @Override
    public List<String> arguments(Scratch scratch, String problem, int threads) throws IOException {
        List<String> options = new ArrayList<>(List.of("threads=" + threads));
        options.addAll(solver.options());
        Files.write(scratch.file(OPTIONS), options);
        return List.of(problem, "--options_file", OPTIONS, "--solution_file", RESULT);
    }

    /** Its exit code is 1 after a mere warning, so only the file tells. */
    @Override
    public SolverResult result(Scratch scratch, Handover handover, int exitCode) throws IOException, InputException {
        if (!Files.exists(scratch.file(RESULT))) {
            throw new IOException("it wrote no solution: " + Messages.printable(scratch.printed("ERROR: *(.*)")));
        }
        Ratio tolerance = Collections.max(
                List.of(tolerance("primal_feasibility_tolerance"), tolerance("dual_feasibility_tolerance")));
        return handover.read(scratch.file(RESULT))
                .withSetup(new SolverSetup(scratch.printed("Running HiGHS (\\S+)"), tolerance));
    }

    private Ratio tolerance(String option) throws IOException {
        try {
            return Ratio.parse(
                    solver.get(option).or(() -> solver.get("kkt_tolerance")).orElse("1e-7"));
        } catch (NumberFormatException failure) {
            throw new IOException("its option " + option + " is not a number", failure);
        }
    }
}
