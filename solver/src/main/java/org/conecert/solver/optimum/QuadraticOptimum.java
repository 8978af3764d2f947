package org.conecert.solver.optimum;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.numerics.real.Reals;
import org.conecert.program.ExactVectors;
import org.conecert.program.Program;
import org.conecert.program.reduce.OptimalityConditions;
import org.conecert.program.reduce.RationalFace;
import org.conecert.program.reduce.Stage;
import org.conecert.search.Estimate;
import org.conecert.search.FactoredIterate;
import org.conecert.search.Restoration;
import org.conecert.solver.control.Control;
import org.conecert.solver.control.Tuning;
import org.conecert.solver.face.FaceGuesser;
import org.conecert.solver.face.HomogeneousSearch;
import org.conecert.solver.face.PointSearch;
import org.conecert.solver.path.PathFollower;
import org.conecert.solver.round.FeasiblePoint;
import org.conecert.solver.round.Rounding;
import org.conecert.solver.run.Claims;

/** Exact points of a quadratic program, from the iterates near the end of its path. */
final class QuadraticOptimum {
    private final Stage stage;
    private final Program program;
    private final Claims claims;
    private final Control control;
    private final BooleanSupplier decided;
    private final Set<Side> rounded = EnumSet.noneOf(Side.class);
    private final PathFollower follower;
    private final Map<Side, FaceGuesser> spectra = new EnumMap<>(Side.class);
    private final Set<List<RationalFace>> tried = new HashSet<>();
    private double nextTry = Double.POSITIVE_INFINITY;

    QuadraticOptimum(Stage stage, PathFollower follower, Claims claims, Control control, BooleanSupplier decided) {
        this.stage = stage;
        this.program = stage.program();
        this.follower = follower;
        this.claims = claims;
        this.control = control;
        this.decided = decided;
    }

    /**
     * For linear constraints. Rounds each side on its least face, which need not be proved: only the point is claimed. The sides may come from
     * different iterates. Returns whether that has decided the question.
     */
    boolean enclose(FactoredIterate at) {
        for (Side side : List.of(Side.DUAL, Side.PRIMAL)) {
            Restoration restored = rounded.contains(side) ? null : Restoration.of(at, side);
            if (restored != null && offer(at, restored)) {
                rounded.add(side);
            }
        }
        if (rounded.size() == Side.values().length) {
            rounded.clear();
        }
        return decided.getAsBoolean();
    }

    private boolean offer(FactoredIterate at, Restoration restored) {
        Side side = restored.estimate().side();
        return new FeasiblePoint(stage, at, restored.estimate(), claims, control)
                .vanishingOn(restored.vanishing())
                .prove(point -> isFeasible(side, point));
    }

    /**
     * For linear constraints. One exact solve of the optimality conditions on the active set that the predictor shows. Unlike a linear program,
     * this one may have rows where s and y both tend to 0. The predictor halves each of them there, and both are set to 0.
     */
    boolean solve(FactoredIterate at) {
        if (at.mu() > nextTry) {
            return false;
        }
        nextTry = at.mu() / Tuning.ACTIVE_SET_RETRY;
        control.progress("solving on the active set");
        BitSet support = staying(at, Side.DUAL);
        support.or(equations());
        BitSet tight = staying(at, Side.PRIMAL);
        tight.flip(0, program.rows());
        tight.or(support);
        Estimate guess = pair(at.limit(Side.DUAL, support), at.limit(Side.PRIMAL, tight));
        new Rounding(OptimalityConditions.tightOn(program, tight.stream().toArray()), control)
                .of(guess, this::offerPair);
        return decided.getAsBoolean();
    }

    /** For curved cones. Q couples the sides, so a point is sought on both guessed faces at once. */
    void byFaces(FactoredIterate at) {
        List<RationalFace> duals = guess(at, Side.DUAL);
        for (RationalFace primal : guess(at, Side.PRIMAL)) {
            for (RationalFace dual : duals) {
                if (!decided.getAsBoolean() && tried.add(List.of(primal, dual))) {
                    control.within(
                            Tuning.OPTIMAL_FACE_TIME.toNanos() + control.elapsed(), () -> searchOn(primal, dual));
                }
            }
        }
    }

    private List<RationalFace> guess(FactoredIterate at, Side side) {
        FaceGuesser now = new FaceGuesser(program, at, side);
        FaceGuesser earlier = spectra.put(side, now);
        return earlier == null ? List.of() : now.faces(earlier);
    }

    private void searchOn(RationalFace primal, RationalFace dual) {
        Program pairs = OptimalityConditions.onFaces(program, primal, dual);
        Ratio[] pair = PointSearch.in(pairs, Side.PRIMAL, new HomogeneousSearch(follower, control), control)
                .point();
        if (pair != null) {
            Ratio[] x = Arrays.copyOf(pair, program.variables());
            claims.point(stage, Side.PRIMAL, x, false);
            claims.point(
                    stage, Side.DUAL, ExactVectors.join(Arrays.copyOfRange(pair, x.length, pair.length), x), false);
        }
    }

    private boolean offerPair(Ratio[] dual) {
        Ratio[] x = program.w(dual);
        return isFeasible(Side.DUAL, dual)
                && isFeasible(Side.PRIMAL, x)
                && claims.point(stage, Side.DUAL, dual, false)
                && claims.point(stage, Side.PRIMAL, x, false);
    }

    /** A guessed face is often wrong, and that is no fault to be counted against the rounding. */
    private boolean isFeasible(Side side, Ratio[] point) {
        Ratio[] image = program.image(side, point, false);
        return IntStream.range(0, image.length)
                .allMatch(
                        row -> image[row].signum() >= 0 || program.blockAt(row).isEquations());
    }

    /** The dual estimate, with the primal one as its w. */
    private Estimate pair(Estimate dual, Estimate primal) {
        Reals vector = dual.vector().copy();
        vector.slice(program.rows(), program.variables()).assign(primal.vector());
        double[] freedom = dual.freedom().clone();
        System.arraycopy(primal.freedom(), 0, freedom, program.rows(), program.variables());
        return new Estimate(Side.DUAL, vector, freedom);
    }

    private static BitSet staying(FactoredIterate at, Side side) {
        double[] kept = at.keptByPredictor(side);
        BitSet rows = new BitSet();
        IntStream.range(0, kept.length)
                .filter(row -> kept[row] > 1 - Tuning.SUPPORT_DOUBT)
                .forEach(rows::set);
        return rows;
    }

    private BitSet equations() {
        BitSet rows = new BitSet();
        Arrays.stream(program.equationRows()).forEach(rows::set);
        return rows;
    }
}
