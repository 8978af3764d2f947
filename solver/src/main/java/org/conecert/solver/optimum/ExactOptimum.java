package org.conecert.solver.optimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.program.FieldVector;
import org.conecert.program.Program;
import org.conecert.program.reduce.LevelSet;
import org.conecert.program.reduce.RationalFace;
import org.conecert.program.reduce.Stage;
import org.conecert.search.FactoredIterate;
import org.conecert.solver.control.Control;
import org.conecert.solver.control.Tuning;
import org.conecert.solver.face.FaceGuesser;
import org.conecert.solver.face.FacialReduction;
import org.conecert.solver.face.HomogeneousSearch;
import org.conecert.solver.face.PointSearch;
import org.conecert.solver.field.FieldRounding;
import org.conecert.solver.path.PathFollower;
import org.conecert.solver.round.Rounding;
import org.conecert.solver.run.Claims;
import org.conecert.solver.run.FieldClaims;
import org.conecert.solver.run.Run;

/** Looks for a pair of exact points with no gap between them, on the faces that the central path tends to. */
final class ExactOptimum {
    private final Stage stage;
    private final Program program;
    private final PathFollower follower;
    private final Run run;
    private final Side modelSide;
    private final Claims claims;
    private final Control control;
    private final Map<Side, FaceGuesser> spectra = new EnumMap<>(Side.class);
    private final Set<List<Object>> tried = new HashSet<>();
    private final Map<Side, BitSet> provedOn = new EnumMap<>(Side.class);
    private final Map<Side, Ratio[]> onFace = new EnumMap<>(Side.class);
    private boolean unattained;
    private double nextTry = Double.POSITIVE_INFINITY;

    ExactOptimum(Stage stage, PathFollower follower, Run run, Side modelSide) {
        this.stage = stage;
        this.program = stage.program();
        this.follower = follower;
        this.run = run;
        this.modelSide = modelSide;
        claims = run.claims();
        control = run.control();
    }

    /** For a linear program: one exact solve on each side of the optimal partition. */
    boolean byPartition(FactoredIterate at) {
        BitSet support = at.mu() > nextTry ? null : at.dualSupport(Tuning.SUPPORT_DOUBT);
        if (support == null) {
            return false;
        }
        nextTry = at.mu() / Tuning.SUPPORT_RETRY;
        control.progress("solving on the optimal partition");
        for (Side side : List.of(Side.DUAL, Side.PRIMAL)) {
            if (!support.equals(provedOn.get(side))) {
                Predicate<Ratio[]> accept = point -> claims.point(stage, side, point, false);
                Ratio[] point =
                        new Rounding(program, control).at(at).tightOn(support).of(at.limit(side, support), accept);
                if (point == null) {
                    return false;
                }
                remember(side, point);
                provedOn.put(side, support);
            }
        }
        attain();
        return true;
    }

    /**
     * For curved cones: any feasible point on a side's optimal face is optimal, so look for one there. A rational one is
     * preferred, even where the face is irrational.
     */
    void byFaces(FactoredIterate at) {
        Map<Side, FaceGuesser> earlier = new EnumMap<>(spectra);
        Arrays.stream(Side.values()).forEach(side -> spectra.put(side, new FaceGuesser(program, at, side)));
        earlier.forEach((side, before) -> searchOn(now(side).faces(before), side));
        attain();
        if (earlier.isEmpty() || run.decided(modelSide) || unattained || at.mu() > Tuning.FIELD_MU) {
            return;
        }
        earlier.forEach((side, before) -> searchOn(now(side).rationalParts(before), side));
        attain();
        if (!run.decided(modelSide) && !unattained && !program.isQuadratic()) {
            overField(at, earlier);
        }
    }

    private FaceGuesser now(Side side) {
        return Objects.requireNonNull(spectra.get(side));
    }

    private void overField(FactoredIterate at, Map<Side, FaceGuesser> earlier) {
        List<FieldRounding.Limit> limits = new ArrayList<>();
        earlier.forEach((side, before) -> now(side).spans(before).stream()
                .limit(1)
                .forEach(faces -> limits.add(
                        new FieldRounding.Limit(side, at.current(side).vector(), -1, faces))));
        List<FieldVector> pair = limits.size() < 2
                ? List.of()
                : FieldRounding.of(program, limits, run.ledger().field(), control);
        for (int k = 0; k < pair.size(); k++) {
            new FieldClaims(run).point(stage, limits.get(k).side(), pair.get(k));
        }
    }

    private void searchOn(List<RationalFace> faces, Side side) {
        for (RationalFace face : faces) {
            if (!run.decided(modelSide) && tried.add(List.of(side, face))) {
                control.within(Tuning.OPTIMAL_FACE_TIME.toNanos() + control.elapsed(), () -> searchOn(face, side));
            }
        }
    }

    boolean unattained() {
        return unattained;
    }

    private void searchOn(RationalFace face, Side side) {
        // The face is a guess, so steps found on it prove nothing: they stay out of the ledger's stage.
        Stage guessed = Stage.first(program).then(face.confine(program, side));
        FacialReduction.Result found =
                new FacialReduction(guessed, side, control).complete(new HomogeneousSearch(follower, control), true);
        Ratio[] onGuess = found.rationalPoint();
        if (onGuess != null) {
            Ratio[] point = found.stage().lift(side, onGuess, false);
            remember(side, point);
            claims.point(stage, side, point, false);
        }
    }

    private void remember(Side side, Ratio[] point) {
        onFace.merge(
                side, point, (old, now) -> program.cost(side, now).compareTo(program.cost(side, old)) < 0 ? now : old);
    }

    private Ratio gap() {
        return Arrays.stream(Side.values())
                .map(side -> program.cost(side, Objects.requireNonNull(onFace.get(side))))
                .reduce(Ratio.ZERO, Ratio::plus);
    }

    /**
     * Where the optimal value is known, but this side was relaxed and its optimal point lies outside the model's cone,
     * looks for a point with that value in the cone as it was.
     */
    private void attain() {
        if (run.settings().gap().signum() > 0 || run.decided(modelSide) || onFace.size() < 2 || gap().signum() != 0) {
            return;
        }
        Side side = stage.rename(modelSide);
        Stage unrelaxed = stage.beforeConfining(side.other());
        // Facial reduction keeps the names of the sides and the cost of a point.
        Ratio cost = program.cost(side, Objects.requireNonNull(onFace.get(side)));
        onFace.clear();
        PointSearch found = PointSearch.in(
                LevelSet.at(unrelaxed.program(), side, cost), side, new HomogeneousSearch(follower, control), control);
        unattained = found.infeasible();
        Ratio[] point = found.point();
        if (point != null) {
            claims.point(unrelaxed, side, point, false);
        }
    }
}
