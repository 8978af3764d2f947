package org.conecert.audit.campaign.harness;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.conecert.audit.campaign.plan.NamedSolver;
import org.conecert.audit.campaign.plan.Plan;
import org.conecert.audit.campaign.plan.ProblemRef;
import org.conecert.audit.campaign.store.JudgedRun;
import org.conecert.audit.campaign.store.RunOutcome;
import org.conecert.audit.judge.Conventions;
import org.conecert.audit.judge.Excuses;
import org.conecert.certificate.Side;
import org.conecert.generate.ConeChoice;
import org.conecert.generate.Family;
import org.conecert.generate.Generator;
import org.conecert.generate.Planted;
import org.conecert.generate.Recipe;
import org.conecert.io.Format;

/** Tries a solver on two easy problems, so that a campaign does not count a broken command as hundreds of findings. */
public final class GlueCheck {
    private static final List<Recipe> EASY = List.of(
            new Recipe(Family.WELL_POSED, ConeChoice.PSD, Side.PRIMAL, 4, 0, 0, 2),
            new Recipe(Family.WELL_POSED, ConeChoice.NONNEG, Side.PRIMAL, 6, 0, 1, 2));

    private GlueCheck() {}

    /**
     * Why the glue is broken: no answer can be read, or one is right only under another convention. A wrong answer of
     * any other kind is the solver's, and is for the campaign to find.
     */
    public static Optional<String> fault(NamedSolver named, Plan plan, SolverPool pool, BooleanSupplier stopped) {
        Format usual = plan.problems().get(0) instanceof ProblemRef.Stored file
                ? Format.named(Path.of(file.name())).orElse(Format.JSON)
                : Format.JSON;
        SolverHarness harness = new SolverHarness(pool.get(named.commandFor(usual)), plan, stopped);
        String crash = null;
        boolean answered = false;
        for (Recipe recipe : EASY) {
            Planted planted = Generator.generate(recipe);
            LoadedProblem easy = new LoadedProblem(planted.model(), usual, planted.certificate());
            JudgedRun run = harness.withoutFirmness(easy);
            String where = " on the easy problem that 'conecert generate " + recipe.arguments() + "' writes: ";
            for (String note : run.notes()) {
                if (note.startsWith(Conventions.NOTE) || note.equals(Excuses.OPPOSITE_SIGN)) {
                    return Optional.of("the glue of " + named.name() + " is broken" + where + note);
                }
            }
            if (run.outcome() == RunOutcome.TIMED_OUT) {
                return Optional.empty();
            }
            if (run.outcome() == RunOutcome.CRASHED) {
                crash = named.name() + " gave no answer" + where + run.reason() + ".";
            }
            answered |= !run.status().isEmpty();
        }
        return answered ? Optional.empty() : Optional.ofNullable(crash);
    }
}
