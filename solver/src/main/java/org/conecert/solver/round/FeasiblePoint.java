package org.conecert.solver.round;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.program.Program;
import org.conecert.program.reduce.Stage;
import org.conecert.search.Estimate;
import org.conecert.search.FactoredIterate;
import org.conecert.solver.control.Control;
import org.conecert.solver.control.Tuning;
import org.conecert.solver.run.Claims;
import org.jspecify.annotations.Nullable;

/**
 * Proves a feasible point from an estimate: an exact one, or, where that would be far longer, a short vector with a radius
 * within which one lies.
 */
public final class FeasiblePoint {
    private enum Outcome {
        PROVED,
        /** The search's arithmetic cannot refine the estimate. */
        IMPRECISE,
        REFUSED
    }

    private final Stage stage;
    private final FactoredIterate at;
    private final Estimate estimate;
    private final Side side;
    private final BitSet tight = new BitSet();
    private final Claims claims;
    private final Control control;
    private boolean interior = true;
    private @Nullable PointInBox box;

    public FeasiblePoint(Stage stage, FactoredIterate at, Estimate estimate, Claims claims, Control control) {
        this.stage = stage;
        this.at = at;
        this.estimate = estimate;
        this.claims = claims;
        this.control = control;
        side = estimate.side();
        Arrays.stream(stage.program().equationRows()).forEach(tight::set);
    }

    /** For a face of linear constraints: the side's s or y is 0 on these inequalities. */
    public FeasiblePoint vanishingOn(BitSet rows) {
        tight.or(rows);
        interior = rows.isEmpty();
        return this;
    }

    /** Returns whether a claim was accepted. An exact candidate is offered only if it is plausible. */
    public boolean prove(Predicate<Ratio[]> plausible) {
        control.progress("rounding the " + stage.rename(side).label() + " point");
        Predicate<Ratio[]> accept = point -> plausible.test(point) && claims.point(stage, side, point, interior);
        // A quadratic program's dual nearly always has slacks: the bounds' multipliers, or w.
        boolean slacksFirst = stage.program().isQuadratic() && side == Side.DUAL;
        BooleanSupplier onSlacks = () -> rounding().onSlacksOnly().of(estimate, accept) != null;
        Rounding exact = rounding().unlessTooLong(this::isTooLong);
        if ((slacksFirst && onSlacks.getAsBoolean()) || exact.of(estimate, accept) != null) {
            return true;
        }
        if (!exact.wasTooLong()) {
            return false;
        }
        if (!slacksFirst && onSlacks.getAsBoolean()) {
            return true;
        }
        Outcome outcome = control.during(Control.Phase.ROUNDING, this::withRadius);
        if (outcome == Outcome.PROVED) {
            return true;
        }
        // A finer arithmetic would give the radius, but may cost more than a long point does.
        Rounding longer =
                rounding().unlessTooLong(digits -> outcome == Outcome.IMPRECISE && digits > Tuning.BEARABLE_POINT);
        return longer.of(estimate, accept) != null;
    }

    private Rounding rounding() {
        return new Rounding(stage.program(), control).at(at).tightOn(tight);
    }

    private boolean isTooLong(double digits) {
        double excess = digits - Math.max(Tuning.LONG_POINT, Tuning.LONG_ENTRY * estimate.freedom().length);
        // On a face, the rows that vanish nearly always make the equations dependent.
        return claims.allowRadius()
                && excess > 0
                && excess > Tuning.DIGITS_PER_PRODUCT * box().work()
                && (digits > Tuning.LONG_DEPENDENT_POINT
                        || (stage.depth(side) == 0 && box().hasIndependentEquations()));
    }

    private PointInBox box() {
        if (box == null) {
            box = new PointInBox(claims.program(), stage.rename(side));
        }
        return box;
    }

    /** The reductions are linear, so they lift a nearly feasible vector to a nearly feasible one. The radius is set afterwards. */
    private Outcome withRadius() {
        Program program = stage.program();
        int[] tightRows = tight.stream().toArray();
        Refinement refinement =
                new Refinement(estimate, at, Equations.of(program, side, tightRows), tightRows, control);
        PointInBox box = box();
        double room = Arrays.stream(estimate.freedom()).filter(f -> f > 0).min().orElse(1);
        double largest = Tuning.RADIUS_SHARE * Math.min(room, at.gap()) / box.reach();
        double magnified = 1;
        for (int refusals = 0, rounds = 0;
                refusals < Tuning.RADIUS_TRIES && rounds < 3 * Tuning.RADIUS_TRIES;
                rounds++) {
            double radius = Math.pow(10, -Decimals.places(largest));
            double distance = radius / Tuning.RADIUS_MARGIN / magnified;
            if (!refinement.within(distance)) {
                return Outcome.IMPRECISE;
            }
            Ratio[] point = stage.liftInside(side, refinement.point(), false);
            if (point == null) {
                return Outcome.REFUSED;
            }
            // In the model's own units, the error may be longer and the objective steeper.
            double error = distance(
                    stage.lift(side, refinement.point(), false), stage.lift(side, refinement.corrected(), false));
            double loss = box.loss(point, radius);
            if (error * Tuning.RADIUS_MARGIN > 2 * radius || loss > Tuning.RADIUS_LOSS * at.gap()) {
                magnified = Math.max(magnified, 10 * error / distance);
                largest = Math.min(largest, Tuning.RADIUS_SHARE * at.gap() / box.slope(point));
                continue;
            }
            Ratio[] centre = point.clone();
            Claim.Radius around = box.around(centre, Decimals.places(largest), stage.depth(side) > 0);
            if (claims.pointWithin(stage.rename(side), centre, around, loss, interior && stage.depth(side) == 0)) {
                control.count("radii", 1);
                return Outcome.PROVED;
            }
            refusals++;
            largest *= Tuning.RADIUS_STEP;
        }
        return Outcome.REFUSED;
    }

    private static double distance(Ratio[] from, Ratio[] to) {
        double length = 0;
        for (int i = 0; i < from.length; i++) {
            length = Math.hypot(length, to[i].minus(from[i]).toDouble());
        }
        return length;
    }
}
