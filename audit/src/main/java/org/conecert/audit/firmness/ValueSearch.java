package org.conecert.audit.firmness;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.conecert.audit.algebra.AuditedCones;
import org.conecert.audit.algebra.ModelAlgebra;
import org.conecert.audit.results.SolverResult;
import org.conecert.audit.statement.Statement;
import org.conecert.audit.statement.Statement.Truth;
import org.conecert.certificate.Nearby;
import org.conecert.certificate.Side;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;
import org.conecert.solver.ledger.Ledger;
import org.jspecify.annotations.Nullable;

/**
 * Looks for b and c within the distance that make a claimed optimum true, and for the vectors that show there are none.
 *
 * <p>The optimum falls as the cone is relaxed, and rises as the dual's equations are. Both are convex problems, so the
 * least such change takes one solve. It also rises as b tightens the cone, and falls as c favours x. Those are not
 * convex, and are searched along one line.
 */
final class ValueSearch {
    /** The first nearby problem uses this share of the distance, which leaves the rest for moving its optimum. */
    private static final Ratio FIRST_SHARE = Ratio.of(1, 1000);

    private static final Ratio LOOSEST_GAP = Ratio.of(1, 1000);
    private static final Ratio TIGHTEST_GAP = Ratio.parse("1e-12");

    /** An optimum is aimed this far out in what is allowed, where the least change is enough. */
    private static final Ratio AIM = Ratio.of(9, 10);

    /** A line is searched if by its slope it needs at most this many times the distance. It may steepen. */
    private static final Ratio HOPE = Ratio.of(4);

    private static final int LINE_STEPS = 6;
    private static final int TIGHTENINGS = 3;

    private final Grounds grounds;
    private final Model model;
    private final Statement statement;

    /** The values that every part of the statement allows.  */
    private final Statement.Near allowed;

    /** Each part of the statement must be a {@link Statement.Near}, and some value must suit them all. */
    ValueSearch(Grounds grounds, Statement statement) {
        this.grounds = grounds;
        this.statement = statement;
        model = grounds.model();
        List<Statement.Near> parts =
                statement.parts().stream().map(Statement.Near.class::cast).toList();
        Ratio least = Collections.max(
                parts.stream().map(near -> near.value().minus(near.radius())).toList());
        Ratio most = Collections.min(
                parts.stream().map(near -> near.value().plus(near.radius())).toList());
        allowed = new Statement.Near(
                Side.PRIMAL,
                least.plus(most).timesPowerOfTwo(-1),
                most.minus(least).timesPowerOfTwo(-1));
    }

    /** Whether a nearby problem was found. The vectors are the solver's own points, where it has any. */
    boolean run(SolverResult.Vectors own) {

        List<Ledger> pairs = pairs(own);
        if (pairs.stream().anyMatch(this::settles) || pairs.stream().anyMatch(this::carry)) {
            return true;
        }
        if (isPlainlyFirm()) {
            return false;
        }
        for (Ratio share : List.of(FIRST_SHARE, Ratio.ONE)) {
            Ledger base =
                    grounds.searches().nearbyOptimum(model, grounds.distance().times(share), gap());
            if (hasPair(base)) {
                return settles(base)
                        || carry(base)
                        || move(base)
                        || pairs.stream().limit(1).anyMatch(this::move);
            }
        }
        return pairs.stream().limit(1).anyMatch(this::move);
    }

    /** Looks for a short point or ray of the model itself that does better than the claim. */
    void widenMargin() {
        for (Side side : Side.values()) {
            boolean refutes = !grounds.witnesses(side, true).isEmpty()
                    || grounds.witnesses(side.other(), false).stream()
                            .noneMatch(
                                    point -> Margin.miss(model, allowed, point).signum() > 0);
            if (refutes && !grounds.hasMargin(statement) && couldDoBetter(side)) {
                Ratio edge = target(side.other(), Ratio.of(-1));
                leastChange(model, side.other(), edge, LOOSEST_GAP)
                        .ifPresent(found -> grounds.offer(side, found.exact(), found.isRay()));
            }
        }
    }

    private boolean couldDoBetter(Side side) {
        return grounds.witnesses(side.other(), true).isEmpty()
                || !grounds.witnesses(side, true).isEmpty();
    }

    private boolean settles(Ledger changed) {
        return grounds.settles(changed, statement, Truth.TRUE);
    }

    private static boolean hasPair(Ledger ledger) {
        return Stream.of(Side.values()).allMatch(side -> point(ledger, side) != null);
    }

    private static @Nullable Witness point(Ledger ledger, Side side) {
        return best(
                ledger.model(),
                Witness.in(ledger).stream()
                        .filter(one -> one.side() == side && !one.ray() && one.vector() != null)
                        .toList());
    }

    private static @Nullable Witness best(Model model, List<Witness> points) {
        return points.stream()
                .min(Comparator.comparing(point -> (point.side() == Side.PRIMAL) == (model.sense() == Sense.MIN)
                        ? point.value()
                        : point.value().negate()))
                .orElse(null);
    }

    /** Nearby problems in which the solver's points, or one of them and an exact one, are feasible. */
    private List<Ledger> pairs(SolverResult.Vectors own) {
        SparseVector x = own.x();
        SparseVector y = ModelAlgebra.dualPoint(model, own.y(), x);
        y = y == null ? null : SparseVector.of(AuditedCones.inside(model, Side.DUAL, y.toArray()));
        SparseVector exactX = exactPoint(Side.PRIMAL);
        SparseVector exactY = exactPoint(Side.DUAL);
        Model withB = x == null ? model : Absorption.primalPoint(model, x, own.slack());
        List<Ledger> pairs = new ArrayList<>();
        if (x != null && y != null) {
            pairs.add(pair(withB, x, y));
        }
        if (exactX != null && y != null) {
            pairs.add(pair(model, exactX, y));
        }
        if (x != null && exactY != null) {
            pairs.add(pair(withB, x, exactY));
        }
        pairs.removeIf(pair -> !hasPair(pair));
        return pairs;
    }

    private @Nullable SparseVector exactPoint(Side side) {
        Witness point = best(model, grounds.witnesses(side, false));
        return point == null ? null : point.vector();
    }

    /** The model's b must make x feasible. Nothing is proved of a problem that is too far. */
    private Ledger pair(Model withB, SparseVector x, SparseVector y) {
        Ledger ledger = new Ledger(Absorption.dualPoint(withB, y));
        if (grounds.isNear(ledger.model())) {
            ledger.offer(Grounds.claim(Side.PRIMAL, x, false));
            ledger.offer(Grounds.claim(Side.DUAL, y, false));
        }
        return ledger;
    }

    /** Whether the proof leaves no hope: a side stays infeasible, or neither b nor c has the leverage. */
    private boolean isPlainlyFirm() {
        List<Witness> rays = Stream.of(Side.values())
                .flatMap(side -> grounds.witnesses(side, true).stream())
                .toList();
        if (Margin.of(model, statement, rays).size().compareTo(grounds.distance()) > 0) {
            return true;
        }
        Witness x = best(model, grounds.witnesses(Side.PRIMAL, false));
        Witness y = best(model, grounds.witnesses(Side.DUAL, false));
        if (x == null || y == null) {
            return false;
        }
        Ratio miss = Collections.max(List.of(Margin.miss(model, allowed, x), Margin.miss(model, allowed, y)));
        return grounds.hasMargin(statement) && !hasLeverage(x, miss) && !hasLeverage(y, miss);
    }

    private boolean hasLeverage(Witness point, Ratio miss) {
        return Margin.againstPoints(model, point, miss)
                        .compareTo(grounds.distance().times(HOPE))
                <= 0;
    }

    /** Where the points of a nearby problem enclose its optimum closely enough, no solve is needed to move it. */
    private boolean carry(Ledger base) {
        Witness x = Objects.requireNonNull(point(base, Side.PRIMAL));
        Witness y = Objects.requireNonNull(point(base, Side.DUAL));
        Ratio amount = allowed.value().minus(x.value().plus(y.value()).timesPowerOfTwo(-1));
        if (model.isQuadratic()
                || x.value().minus(y.value()).abs().compareTo(allowed.radius().timesPowerOfTwo(1)) > 0) {
            return false;
        }
        NearlyOptimalPair pair = new NearlyOptimalPair(
                base.model(), Objects.requireNonNull(x.vector()), Objects.requireNonNull(y.vector()));
        Predicate<NearlyOptimalPair> fits = moved -> settles(pair(moved.model(), moved.x(), moved.y()));
        return (hasLeverage(y, amount.abs())
                        && (pair.translated(amount).filter(fits).isPresent()
                                || pair.scaled(Side.PRIMAL, amount).filter(fits).isPresent()))
                || (hasLeverage(x, amount.abs())
                        && pair.scaled(Side.DUAL, amount).filter(fits).isPresent());
    }

    /** Moves the optimum of a nearby problem that has one to the claimed value. */
    private boolean move(Ledger base) {
        Witness x = Objects.requireNonNull(point(base, Side.PRIMAL));
        Witness y = Objects.requireNonNull(point(base, Side.DUAL));
        Side behind =
                Margin.miss(model, allowed, x).compareTo(Margin.miss(model, allowed, y)) > 0 ? Side.DUAL : Side.PRIMAL;
        // Without its own change a side has the whole distance to use, and the base may even have gone too far that
        // way.
        return relax(unchanged(base.model(), behind), behind)
                || relax(unchanged(base.model(), behind.other()), behind.other())
                || alongLine(base, behind == Side.PRIMAL ? x : y)
                || (model.isQuadratic() && alongLine(base, behind == Side.PRIMAL ? y : x));
    }

    /** With the file's own b for the primal, or its c for the dual. */
    private Model unchanged(Model changed, Side side) {
        Nearby change = Nearby.between(model, changed, List.of());
        return new Nearby(
                        List.of(),
                        side == Side.DUAL ? change.b() : Map.of(),
                        side == Side.DUAL ? Map.of() : change.c(),
                        List.of(),
                        List.of())
                .apply(model);
    }

    /** Relaxes a side's constraints by the least that lets it reach the claimed value. */
    private boolean relax(Model start, Side side) {
        Ratio gap = LOOSEST_GAP;
        for (int round = 0; round < TIGHTENINGS && !grounds.hasMargin(statement); round++) {
            Points found =
                    leastChange(start, side, target(side, AIM.negate()), gap).orElse(null);
            if (found == null) {
                return false;
            }
            grounds.offer(side.other(), found.exact(), found.isRay());
            if (found.isRay()) {
                return false;
            }
            Ledger changed = side == Side.PRIMAL
                    ? pair(Absorption.primalPoint(start, found.near(), found.slack()), found.near(), found.exact())
                    : pair(start, found.exact(), found.near());
            if (settles(changed) || !hasPair(changed)) {
                return grounds.nearby() != null;
            }
            Ratio error = Collections.max(Witness.in(changed).stream()
                    .map(point -> point.value().minus(allowed.value()).abs())
                    .toList());
            if (error.signum() == 0 || allowed.radius().signum() == 0) {
                return false;
            }
            gap = gap.times(Collections.min(List.of(
                    LOOSEST_GAP,
                    ModelAlgebra.rounded(allowed.radius().over(error).timesPowerOfTwo(-4), new MathContext(1)))));
        }
        return false;
    }

    /**
     * @param near a point of the relaxed side
     * @param slack that of a primal one, in the cone
     * @param exact a point of the other side, or a ray
     */
    private record Points(SparseVector near, @Nullable SparseVector slack, SparseVector exact, boolean isRay) {}

    /** The value is one of the problem as a minimization, less its constant. */
    private Optional<Points> leastChange(Model start, Side side, Ratio value, Ratio gap) {
        if (start.isQuadratic()
                || grounds.distance().signum() == 0
                || (side == Side.PRIMAL && !Searches.canRelax(start))) {
            return Optional.empty();
        }
        // At this weight a change of the full distance is 1, so that the gap is relative to it.
        Ratio weight = ModelAlgebra.rounded(
                Ratio.ONE.over(grounds.distance().times(ModelAlgebra.scale(model, side))), new MathContext(1));
        Model change =
                side == Side.PRIMAL ? LeastChange.ofB(start, value, weight) : LeastChange.ofC(start, value, weight);
        Ledger solved = grounds.searches().optimum(change, gap);
        SparseVector primal = Witness.bestPoint(solved, Side.PRIMAL);
        SparseVector dual = Witness.bestPoint(solved, Side.DUAL);
        if (primal == null || dual == null) {
            return Optional.empty();
        }
        SparseVector x = ModelAlgebra.slice(primal, 0, model.variables());
        SparseVector y = ModelAlgebra.slice(dual, 0, model.rows());
        Ratio tau = side == Side.PRIMAL ? dual.get(model.rows()) : primal.get(model.variables());
        Ratio scale = tau.signum() == 0 ? Ratio.ONE : Ratio.ONE.over(tau);
        if (side == Side.DUAL) {
            return Optional.of(new Points(y.times(Ratio.ONE.over(weight)), null, x.times(scale), tau.signum() == 0));
        }
        SparseVector slack =
                SparseVector.of(Arrays.copyOf(ModelAlgebra.image(change, primal.toArray(), false), model.rows()));
        return Optional.of(new Points(x, slack, y.times(scale), tau.signum() == 0));
    }

    /** The claimed value, moved by this share of the radius the way that the side wants, as {@link #leastChange} takes it. */
    private Ratio target(Side side, Ratio share) {
        Ratio centre = allowed.value().minus(model.c0());
        Ratio shift = allowed.radius().times(share);
        return (model.sense() == Sense.MIN ? centre : centre.negate())
                .plus(side == Side.PRIMAL ? shift.negate() : shift);
    }

    /** Changes c along x, or b along y, by the secant method, and halves a step that leaves no optimum. */
    private boolean alongLine(Ledger base, Witness point) {
        SparseVector direction = Objects.requireNonNull(point.vector());
        Ratio shortfall = shortfall(point);
        if (!hasLeverage(point, shortfall.abs())) {
            return false;
        }
        Ratio from = Ratio.ZERO;
        Ratio step = shortfall;
        for (int k = 0; k < LINE_STEPS; k++) {
            Model tilted = Absorption.tilted(base.model(), point.side(), direction, from.plus(step));
            Ledger changed = grounds.isNear(tilted)
                    ? grounds.searches()
                            .nearbyOptimum(tilted, grounds.distance().times(FIRST_SHARE), gap())
                    : new Ledger(tilted);
            Witness reached = hasPair(changed) ? point(changed, point.side()) : null;
            if (settles(changed)) {
                return true;
            }
            if (reached == null || shortfall(reached).equals(shortfall)) {
                step = step.timesPowerOfTwo(-1);
            } else {
                from = from.plus(step);
                step = ModelAlgebra.rounded(
                        step.times(shortfall(reached)).over(shortfall.minus(shortfall(reached))),
                        MathContext.DECIMAL64);
                shortfall = shortfall(reached);
            }
        }
        return false;
    }

    /** By how much a point does worse than the claimed value. */
    private Ratio shortfall(Witness point) {
        return Margin.miss(model, allowed, point).plus(allowed.radius()).negate();
    }

    private Ratio gap() {
        Ratio scale = Collections.max(List.of(Ratio.ONE, allowed.value().abs()));
        Ratio gap = ModelAlgebra.rounded(allowed.radius().over(scale).timesPowerOfTwo(-3), new MathContext(1));
        return Collections.max(List.of(TIGHTEST_GAP, Collections.min(List.of(LOOSEST_GAP, gap))));
    }
}
