package org.conecert.solver.ledger;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.check.Conclusion;
import org.conecert.check.Verdict;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;
import org.conecert.program.Membership;
import org.conecert.program.Program;
import org.conecert.program.reduce.Stage;
import org.conecert.solver.Settings;
import org.conecert.solver.Status;
import org.conecert.solver.round.Decimals;
import org.conecert.solver.run.Control;

/** The claims that the checker has accepted in one run. Nothing enters but through {@link Checker}. */
public final class Ledger {
    private final Model model;
    private final Program first;
    private final Settings settings;
    private final Control control;
    private final List<Verdict.Holds> accepted = new ArrayList<>();

    public Ledger(Model model, Program first, Settings settings, Control control) {
        this.model = model;
        this.first = first;
        this.settings = settings;
        this.control = control;
    }

    /** What is proved about a side of the model. */
    public Conclusion conclusion(Side side) {
        return Conclusion.of(model, side, accepted);
    }

    public List<Verdict.Holds> accepted() {
        return List.copyOf(accepted);
    }

    /** Whether a side of the model is asked for its feasibility alone. */
    public boolean feasibilityOnly(Side side) {
        return settings.feasibility()
                || model.c().nonZeros() == 0
                || (side == Side.DUAL && model.b().nonZeros() == 0);
    }

    public Status status(Side side) {
        Conclusion proved = conclusion(side);
        if (proved.infeasible()) {
            return Status.INFEASIBLE;
        }
        if (!proved.feasible()) {
            return Status.UNDECIDED;
        }
        if (feasibilityOnly(side)) {
            if (proved.strictlyFeasible()) {
                return Status.STRICTLY_FEASIBLE;
            }
            return proved.noInterior() ? Status.FEASIBLE_NO_INTERIOR : Status.FEASIBLE;
        }
        Ratio lower = proved.lower();
        Ratio upper = proved.upper();
        if (lower == null || upper == null) {
            return proved.unbounded() ? Status.UNBOUNDED : Status.FEASIBLE;
        }
        Ratio scale =
                Collections.max(List.of(Ratio.ONE, lower.abs().plus(upper.abs()).timesPowerOfTwo(-1)));
        return upper.minus(lower).compareTo(settings.gap().times(scale)) <= 0 ? Status.OPTIMAL : Status.BOUNDED;
    }

    /**
     * Offers a feasible point of a stage. If it cannot be brought into the model's own cone, it still bounds the
     * other side, after that side's chain.
     *
     * @param interior whether it is interior in the stage's cone
     */
    public boolean point(Stage stage, Side side, Ratio[] point, boolean interior) {
        Side named = stage.rename(side);
        boolean relaxed = stage.depth(side.other()) > 0;
        if (relaxed
                && !Membership.holds(
                        stage.program(), side, SparseVector.of(stage.program().image(side, point, false)), false)) {
            return false;
        }
        Ratio[] inside = stage.liftInside(side, point, false);
        if (inside != null) {
            Kind kind = interior && stage.depth(side) == 0 ? Kind.STRICTLY_FEASIBLE : Kind.FEASIBLE;
            if (offer(new Claim(named, kind, List.of(SparseVector.of(inside)), value(named, inside)))) {
                return true;
            }
        }
        if (!relaxed) {
            return false;
        }
        Ratio[] lifted = stage.lift(side, point, false);
        return offer(new Claim(named.other(), Kind.BOUND, chain(stage, side.other(), lifted), value(named, lifted)));
    }

    /** Offers the steps that have confined a side of a stage, if there are any. */
    public void noInterior(Stage stage, Side side) {
        if (stage.depth(side) > 0) {
            offer(new Claim(stage.rename(side), Kind.NO_INTERIOR, stage.chain(side), null));
        }
    }

    /** Offers a Farkas vector of a stage, as a single vector of the model if it can be made one. */
    public boolean infeasible(Stage stage, Side side, Ratio[] farkas) {
        Side named = stage.rename(side);
        Ratio[] single = stage.liftInside(side.other(), farkas, true);
        return (single != null && offer(new Claim(named, Kind.INFEASIBLE, List.of(SparseVector.of(single)), null)))
                || offer(new Claim(
                        named, Kind.INFEASIBLE, chain(stage, side, stage.lift(side.other(), farkas, true)), null));
    }

    private static List<SparseVector> chain(Stage stage, Side side, Ratio[] last) {
        List<SparseVector> chain = new ArrayList<>(stage.chain(side));
        chain.add(SparseVector.of(last));
        return chain;
    }

    /** The objective of a vector of the model, shortened the safe way unless the exact optimum may be at stake. */
    private Ratio value(Side side, Ratio[] vector) {
        Ratio cost = first.cost(side, vector);
        Ratio value = first.offset().plus(side == Side.PRIMAL ? cost : cost.negate());
        if (settings.gap().signum() > 0
                && !first.polyhedral()
                && value.denominator().bitLength() > 40) {
            int digits = Math.max(16, 6 + Decimals.places(settings.gap().toDouble()));
            value = Decimals.outward(value, digits, side == Side.PRIMAL);
        }
        value = value.reduced();
        return model.sense() == Sense.MIN ? value : value.negate();
    }

    public boolean offer(Claim claim) {
        control.progress(
                "checking a " + claim.side().label() + " claim: " + claim.kind().label());
        if (!(control.during(Control.Phase.CHECKING, () -> Checker.check(model, claim))
                instanceof Verdict.Holds holds)) {
            return false;
        }
        if (accepted.stream().noneMatch(old -> covers(old, holds) && !covers(holds, old))) {
            accepted.removeIf(old -> covers(holds, old));
            accepted.add(holds);
        }
        return true;
    }

    /** Whether one claim makes another needless. */
    private boolean covers(Verdict.Holds better, Verdict.Holds worse) {
        Claim a = better.claim();
        Claim b = worse.claim();
        if (a.side() != b.side()) {
            return false;
        }
        if (a.kind() == Kind.INFEASIBLE) {
            return b.kind() == Kind.NO_INTERIOR
                    || (b.kind() == a.kind()
                            && entries(a) <= entries(b)
                            && a.vectors().size() <= b.vectors().size());
        }
        Ratio mine = better.value();
        Ratio theirs = worse.value();
        if (mine == null || theirs == null) {
            return a.kind() == b.kind() && a.vectors().size() >= b.vectors().size();
        }
        boolean fromAbove = ((a.side() == Side.PRIMAL) == a.kind().hasPoint()) == (model.sense() == Sense.MIN);
        boolean keepsInterior =
                b.kind() != Kind.STRICTLY_FEASIBLE || a.kind() == b.kind() || !feasibilityOnly(a.side());
        int order = mine.compareTo(theirs);
        return a.kind().hasPoint() == b.kind().hasPoint() && keepsInterior && (fromAbove ? order <= 0 : order >= 0);
    }

    private static long entries(Claim claim) {
        return claim.vectors().stream().mapToLong(SparseVector::nonZeros).sum();
    }
}
