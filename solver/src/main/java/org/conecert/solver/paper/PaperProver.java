package org.conecert.solver.paper;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.conecert.certificate.Side;
import org.conecert.check.Conclusion;
import org.conecert.model.Ratio;
import org.conecert.program.Program;
import org.conecert.program.reduce.OptimalPair;
import org.conecert.program.reduce.Presolve;
import org.conecert.program.reduce.Stage;
import org.conecert.solver.control.Control;
import org.conecert.solver.face.FacialReduction;
import org.conecert.solver.face.InteriorSearch;
import org.conecert.solver.round.Decimals;
import org.conecert.solver.run.Prover;
import org.conecert.solver.run.Run;

/** The paper's own plan: every question becomes one point of L ∩ Ω, with no presolve and no shortcut. */
public final class PaperProver implements Prover {
    /** Each pair is this much closer than the last, so that a run that is stopped still has an enclosure. */
    private static final Ratio TIGHTENING = Ratio.of(1, 10_000);

    private final Stage base;
    private final InteriorSearch search;
    private final Ratio gap;
    private final Run run;
    private final Control control;

    public PaperProver(Run run, InteriorSearch search) {
        this.run = run;
        this.search = search;
        Stage model = run.firstStage();
        base = model.then(Presolve.rotated(model.program()));
        gap = run.settings().gap();
        control = run.control();
    }

    @Override
    public void feasibility(Side side) {
        reduce(base, side);
        giveUp(side);
    }

    @Override
    public void optimum(Side side) {
        if (!(reduce(base, side) instanceof FacialReduction.Interior own)
                || !(reduce(own.stage(), side.other()) instanceof FacialReduction.Interior other)) {
            giveUp(side);
            return;
        }
        Stage stage = other.stage();
        Program program = stage.program();
        while (!run.decided(side)) {
            Stage pair = Stage.first(
                    OptimalPair.within(program, nextWidth(run.ledger().about(side))));
            if (!(new FacialReduction(pair, Side.PRIMAL, control).complete(search, false)
                    instanceof FacialReduction.Interior found)) {
                break;
            }
            Ratio[] both = found.stage().lift(Side.PRIMAL, found.point(), false);
            if (!run.claims().point(stage, Side.PRIMAL, Arrays.copyOf(both, program.variables()), true)
                    || !run.claims()
                            .point(
                                    stage,
                                    Side.DUAL,
                                    Arrays.copyOfRange(both, program.variables(), both.length),
                                    true)) {
                break;
            }
        }
        giveUp(side);
    }

    private Ratio nextWidth(Conclusion proved) {
        Ratio lower = proved.lower();
        Ratio upper = proved.upper();
        if (lower == null || upper == null) {
            return Ratio.ONE;
        }
        Ratio least = lower.signum() == upper.signum() ? Collections.min(List.of(lower.abs(), upper.abs())) : Ratio.ONE;
        Ratio enough = gap.times(Collections.max(List.of(Ratio.ONE, least)));
        return Decimals.outward(
                Collections.max(List.of(enough, upper.minus(lower).times(TIGHTENING))), 1, false);
    }

    private FacialReduction.Result reduce(Stage stage, Side side) {
        return new FacialReduction(stage, side, control).prove(search, false, run);
    }

    private void giveUp(Side side) {
        if (!run.decided(side)) {
            control.note("The paper's algorithm stopped with no interior point that settles the question. Try --engine"
                    + " fast, which also handles thin sets and sets with no interior.");
        }
    }
}
