package org.conecert.audit.solvers;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.conecert.audit.results.BlindSpots;
import org.conecert.audit.results.ResultFiles;
import org.conecert.audit.results.SolverResult;
import org.conecert.io.Format;
import org.conecert.io.InputException;
import org.conecert.io.ModelFile;
import org.conecert.io.ModelFiles;
import org.conecert.io.lower.ConeSet;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/** The problem file that a solver is given. Its results are read against that file, and then brought back. */
final class Handover {
    private final Model model;
    private final Path file;
    private final ModelFile given;
    private final @Nullable EquationElimination substitution;
    private final @Nullable Restatement restatement;

    /** Throws {@link ArithmeticException} if the format takes doubles and a number is past them. */
    Handover(Model model, Format format, Path file) throws InputException {
        this.model = model;
        this.file = file;
        substitution = format == Format.SDPA ? EquationElimination.of(model) : null;
        restatement = switch (format) {
            case SDPA ->
                new Restatement(substitution == null ? model : substitution.reduced(), ConeSet.MATRIX_INEQUALITIES);
            case MPS -> new Restatement(model, ConeSet.QUADRATIC_PROGRAM);
            default -> null;
        };
        ModelFiles.write(restatement == null ? model : restatement.build(), file, format);
        given = ModelFiles.read(file);
    }

    /** In the terms of the solver's own file. */
    SolverResult read(Path resultFile) throws InputException {
        return ResultFiles.readWhole(resultFile, file, given);
    }

    /** In the model's terms. */
    SolverResult restore(SolverResult own) {
        SolverResult result = BlindSpots.noted(given.model(), own);
        if (restatement != null) {
            SolverResult restored = restatement.restore(result);
            return substitution == null ? restored : substitution.restore(restored);
        }
        if ((result.vectors().y() == null && result.vectors().slack() == null) || sameRows(given.model())) {
            return result;
        }
        return result.withVectors(new SolverResult.Vectors(result.vectors().x(), null, null))
                .withNotes(List.of("The solver's file has the rows in another form, so its y is not measured."));
    }

    private boolean sameRows(Model other) {
        return model.blocks().equals(other.blocks())
                && model.b().equals(other.b())
                && IntStream.range(0, model.variables())
                        .allMatch(j -> model.column(j).equals(other.column(j)));
    }

    /** The model's objective where the file's is 0. */
    Ratio constant() {
        return restatement == null ? Ratio.ZERO : (substitution == null ? model : substitution.reduced()).c0();
    }
}
