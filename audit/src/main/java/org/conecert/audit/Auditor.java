package org.conecert.audit;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.conecert.audit.judge.Judge;
import org.conecert.audit.results.ResultFiles;
import org.conecert.audit.results.SolverResult;
import org.conecert.audit.solvers.ExternalSolver;
import org.conecert.audit.tables.Published;
import org.conecert.certificate.Algebraic;
import org.conecert.io.InputException;
import org.conecert.io.ModelFile;
import org.conecert.io.ModelFiles;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.solver.Monitor;

/**
 * Judges what others say of a problem. Audits share nothing, so any number of threads may audit at once. At the time
 * limit, on cancellation, or when the thread is interrupted, an audit returns with what is proved so far.
 */
public final class Auditor {
    private Auditor() {}

    public static Judgement value(Model model, BigDecimal value, AuditSettings settings) {
        return value(model, value, settings, Monitor.SILENT);
    }

    /** Judges a published optimum. Its digits count, so make it from text: {@code new BigDecimal("23.000")}. */
    public static Judgement value(Model model, BigDecimal value, AuditSettings settings, Monitor monitor) {
        return new Judge(model, settings, monitor)
                .value(value, settings.tolerance().orElse(null), settings.sides());
    }

    /** Judges the claim that the optimum is this fraction: exactly, unless the settings have a tolerance. */
    public static Judgement exactValue(Model model, Ratio value, AuditSettings settings, Monitor monitor) {
        return new Judge(model, settings, monitor)
                .published(new Published.Fraction(value), settings.tolerance().orElse(null), settings.sides());
    }

    /** The same for an algebraic number, such as 2√2. */
    public static Judgement exactValue(Model model, Algebraic value, AuditSettings settings, Monitor monitor) {
        return new Judge(model, settings, monitor)
                .published(Published.exactly(value), settings.tolerance().orElse(null), settings.sides());
    }

    public static Judgement result(Path problem, Path result, AuditSettings settings) throws InputException {
        return result(problem, result, settings, Monitor.SILENT);
    }

    /**
     * Judges a result file of CSDP, SDPA, DSDP, GLPK, Clp or HiGHS, or one in JSON.
     *
     * @param problem the file that the solver was given, to whose order of rows the result refers
     */
    public static Judgement result(Path problem, Path result, AuditSettings settings, Monitor monitor)
            throws InputException {
        ModelFile file = ModelFiles.read(problem, settings.reading());
        return judge(file.model(), ResultFiles.read(result, problem, file), settings, monitor);
    }

    public static Judgement solver(Model model, String solver, AuditSettings settings) {
        return solver(model, solver, settings, Monitor.SILENT);
    }

    /**
     * Runs another solver and judges its answer. One that crashes or runs out of time makes no claim.
     *
     * @param solver {@code csdp}, {@code sdpa}, {@code dsdp}, {@code glpk}, {@code clp}; {@code scs}, {@code
     *     clarabel}, {@code ecos}, {@code cvxopt} or {@code highs}, with any options as {@code NAME=VALUE} after it; or a command such as {@code
     *     mysolver {problem.cbf} {result}}
     * @throws IllegalArgumentException if the solver is unknown, is not installed, or cannot take this model
     */
    public static Judgement solver(Model model, String solver, AuditSettings settings, Monitor monitor) {
        try (ExternalSolver other = ExternalSolver.of(solver)) {
            return judge(model, other.claim(model, settings.timeLimit().orElse(null), monitor), settings, monitor);
        }
    }

    private static Judgement judge(Model model, SolverResult result, AuditSettings settings, Monitor monitor) {
        return new Judge(model, settings, monitor)
                .result(result, settings.tolerance().orElse(Judge.DEFAULT_TOLERANCE));
    }
}
