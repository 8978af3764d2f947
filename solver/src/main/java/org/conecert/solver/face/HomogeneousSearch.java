package org.conecert.solver.face;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.conecert.certificate.Side;
import org.conecert.model.Cone;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.program.Membership;
import org.conecert.program.Program;
import org.conecert.program.reduce.Homogenization;
import org.conecert.program.reduce.Independence;
import org.conecert.program.reduce.RationalFace;
import org.conecert.program.reduce.Stage;
import org.conecert.search.CentralPath;
import org.conecert.search.FactoredIterate;
import org.conecert.solver.round.Rounding;
import org.conecert.solver.run.Control;
import org.conecert.solver.run.PrecisionLadder;
import org.conecert.solver.run.Stall;
import org.jspecify.annotations.Nullable;

/**
 * The alternative, by the central path of the homogeneous program.
 *
 * <p>If either side has an interior point, its projection comes to be interior. If neither has, the path tends to a
 * point of maximal rank on each side; the face of the unwanted one is made rational and searched in its turn.
 */
public final class HomogeneousSearch implements InteriorSearch {
    /** A projection is rounded once it keeps this share of the iterate's least eigenvalue. */
    private static final double MARGIN = 0.2;

    private static final double FIRST_SPECTRUM = 1e-3;
    private static final double LEAST_MU = 1e-150;
    private static final int PATIENCE = 12;

    private final Control control;

    public HomogeneousSearch(Control control) {
        this.control = control;
    }

    @Override
    public @Nullable Finding find(Homogenization problem) {
        Finding found = new Walk(problem.program(), problem.side(), problem.tau(), true)
                .follow(LEAST_MU, PrecisionLadder.TOP_BITS);
        if (found == null) {
            control.note("The search found neither an interior point nor a rational face to go on in, at any precision."
                    + " The face may be irrational, and then no certificate exists in this format.");
        }
        return found;
    }

    /** One following of one path. */
    private final class Walk {
        private final Program program;
        private final Side wanted;
        private final int tau;
        private final boolean seekFaces;
        private final CentralPath path;
        private final Set<RationalFace> tried = new HashSet<>();
        private @Nullable FaceGuesser spectrum;
        private double nextLook = FIRST_SPECTRUM;
        private int misses;

        Walk(Program program, Side wanted, int tau, boolean seekFaces) {
            this.program = program;
            this.wanted = wanted;
            this.tau = tau;
            this.seekFaces = seekFaces;
            path = CentralPath.toAlternative(program);
        }

        @Nullable
        Finding follow(double leastMu, int mostBits) {
            Stall stall = new Stall(PATIENCE);
            while (path.position().mu() > leastMu) {
                FactoredIterate at = path.position();
                control.progress("looking for an interior point: mu " + Control.brief(at.mu()));
                Finding found = interior(at);
                if (found == null && seekFaces && at.mu() <= nextLook) {
                    found = onFace(at);
                }
                if (found != null) {
                    return found;
                }
                control.count("iterations", 1);
                // Two projections that would not round mean that this arithmetic is lying.
                if (misses >= 2 || stall.stalled(Math.log(at.mu())) || !path.advance(0)) {
                    found = seekFaces && (spectrum == null || at.mu() < spectrum.mu() / 30) ? onFace(at) : null;
                    if (found != null || !PrecisionLadder.climb(path, mostBits, control)) {
                        return found;
                    }
                    stall.reset();
                    misses = 0;
                }
            }
            return null;
        }

        private @Nullable Finding interior(FactoredIterate at) {
            for (Side side : List.of(wanted, wanted.other())) {
                if (1 - 1 / at.maxPredictorStep(side) >= MARGIN) {
                    Ratio[] exact = new Rounding(program, control)
                            .at(at)
                            .withUnit(side == wanted ? tau : -1)
                            .of(at.projected(side), v -> inCone(side, v, true));
                    if (exact != null) {
                        return new Finding(side, exact);
                    }
                    misses++;
                }
            }
            return null;
        }

        private boolean inCone(Side side, Ratio[] vector, boolean strictly) {
            return Membership.holds(program, side, SparseVector.of(program.image(side, vector, true)), strictly);
        }

        private @Nullable Finding onFace(FactoredIterate at) {
            Side side = wanted.other();
            Ratio[] vector = program.polyhedral() ? onSupport(at, side) : onRationalFace(at, side);
            return vector == null ? null : new Finding(side, vector);
        }

        /** In an orthant the predictor shows each row's fate, and one exact solve confirms it. */
        private Ratio @Nullable [] onSupport(FactoredIterate at, Side side) {
            BitSet support = at.dualSupport(0.2);
            if (support == null) {
                return null;
            }
            nextLook = at.mu() / 20;
            Predicate<Ratio[]> accept = v -> inCone(side, v, false)
                    && !RationalFace.exposedBy(program, program.image(side, v, true))
                            .whole();
            return new Rounding(program, control).at(at).tightOn(support).of(at.limit(side, support), accept);
        }

        private Ratio @Nullable [] onRationalFace(FactoredIterate at, Side side) {
            FaceGuesser earlier = spectrum;
            if (earlier != null && at.mu() > earlier.mu() / 10) {
                return null;
            }
            FaceGuesser now = new FaceGuesser(program, at, side);
            spectrum = now;
            nextLook = Math.pow(at.mu(), 1.3) / 30;
            List<RationalFace> faces =
                    earlier == null ? List.of() : control.during(Control.Phase.ROUNDING, () -> now.faces(earlier));
            for (RationalFace face : faces) {
                if (!face.whole() && tried.add(face)) {
                    Ratio[] vector = relativeInterior(face, side, at.mu());
                    if (vector != null) {
                        return vector;
                    }
                }
            }
            return null;
        }

        private Ratio @Nullable [] relativeInterior(RationalFace face, Side side, double leastMu) {
            Stage stage = Stage.first(program).then(face.confine(program, side));
            if (stage.program().rowsOf(Cone.ZERO).length == stage.program().rows()) {
                return null;
            }
            stage = stage.then(new Independence(stage.program()));
            int bits = Math.max(path.arithmetic().bits(), Arithmetic.DOUBLE_DOUBLE.bits());
            Finding found = new Walk(stage.program(), side, -1, false).follow(Math.min(leastMu, 1e-10), bits);
            return found == null || found.side() != side ? null : stage.lift(side, found.vector(), true);
        }
    }
}
