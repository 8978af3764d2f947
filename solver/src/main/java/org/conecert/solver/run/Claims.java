package org.conecert.solver.run;

import java.util.ArrayList;
import java.util.List;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.Membership;
import org.conecert.program.Program;
import org.conecert.program.reduce.Stage;
import org.conecert.solver.Settings;
import org.conecert.solver.control.Control;
import org.conecert.solver.ledger.Ledger;
import org.conecert.solver.round.Decimals;

/** Lifts the vectors of a reduced program back to the model, and offers them to the ledger as claims. */
public final class Claims {
    /** A value whose denominator is longer than this is shortened. */
    private static final int SHORT_VALUE_BITS = 40;

    private static final int LEAST_VALUE_DIGITS = 16;

    /** A shortened value has this many more digits than the gap. */
    private static final int SPARE_VALUE_DIGITS = 6;

    private final Program first;
    private final Ratio gap;
    private final boolean allowRadius;
    private final Ledger ledger;
    private final Control control;

    Claims(Program first, Settings settings, Ledger ledger, Control control) {
        this.first = first;
        gap = settings.gap();
        allowRadius = gap.signum() > 0 && !settings.exactPoints();
        this.ledger = ledger;
        this.control = control;
    }

    /**
     * Offers a feasible point of a stage. If it cannot be brought into the model's own cone, it still bounds the other
     * side, after that side's chain.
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

    /** The model as a minimization. */
    public Program program() {
        return first;
    }

    /** Whether a point may be claimed within a radius, in place of an exact one. */
    public boolean allowRadius() {
        return allowRadius;
    }

    /**
     * Offers a vector of the model, within a radius of which there is a feasible point.
     *
     * @param loss no less than the radius can cost in the objective
     */
    public boolean pointWithin(Side side, Ratio[] centre, Claim.Radius radius, double loss, boolean interior) {
        Kind kind = interior && radius.tight().isEmpty() ? Kind.STRICTLY_FEASIBLE : Kind.FEASIBLE;
        Ratio worst = first.objective(side, centre).plus(Ratio.ofDouble(side == Side.PRIMAL ? loss : -loss));
        Ratio value = inModelsSense(shortened(worst, side));
        return offer(new Claim(side, kind, List.of(SparseVector.of(centre)), value)
                .withRadius(radius.entries(), radius.tight()));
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

    /** A refusal does no harm, but is counted: a fault in the search or the rounding shows nowhere else. */
    public boolean offer(Claim claim) {
        control.progress(
                "checking a " + claim.side().label() + " claim: " + claim.kind().label());
        boolean accepted = control.during(Control.Phase.CHECKING, () -> ledger.offer(claim));
        control.count("refusedClaims", accepted ? 0 : 1);
        return accepted;
    }

    private static List<SparseVector> chain(Stage stage, Side side, Ratio[] last) {
        List<SparseVector> chain = new ArrayList<>(stage.chain(side));
        chain.add(SparseVector.of(last));
        return chain;
    }

    /** The objective of a vector of the model, shortened the safe way unless the exact optimum may be at stake. */
    private Ratio value(Side side, Ratio[] vector) {
        Ratio value = first.objective(side, vector);
        boolean linear = first.polyhedral() && !first.isQuadratic();
        if (gap.signum() > 0 && !linear && value.denominator().bitLength() > SHORT_VALUE_BITS) {
            value = shortened(value, side);
        }
        return inModelsSense(value);
    }

    private Ratio shortened(Ratio value, Side side) {
        int digits = Math.max(LEAST_VALUE_DIGITS, SPARE_VALUE_DIGITS + Decimals.places(gap.toDouble()));
        return Decimals.outward(value, digits, side == Side.PRIMAL);
    }

    private Ratio inModelsSense(Ratio value) {
        return (ledger.minimizes(Side.PRIMAL) ? value : value.negate()).reduced();
    }
}
