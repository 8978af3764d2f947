package org.conecert.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.real.SparseMatrix;
import org.conecert.numerics.threads.Parallel;
import org.jspecify.annotations.Nullable;

/** An iterate with its rescaled space: what the search knows there, and the points that it can propose. */
public final class FactoredIterate {
    /** About how many multiplications of a product an entry costs in the search for the boundary. */
    private static final int REACH_COST = 200;

    private final FloatProgram program;
    final Iterate iterate;
    final ScaledSpace space;
    final Reals primalResidual;
    final Reals dualResidual;
    private @Nullable Reals scaledResidual;
    private ScaledSpace.@Nullable Direction predictor;
    private ScaledSpace.@Nullable Refined projection;
    private @Nullable Reach reach;

    private FactoredIterate(FloatProgram program, Iterate iterate, ScaledSpace space) {
        this.program = program;
        this.iterate = iterate;
        this.space = space;
        primalResidual = program.a.times(iterate.x()).addScaled(1, program.b).addScaled(-1, iterate.s());
        dualResidual = program.c.copy().addScaled(-1, program.a.transposeTimes(iterate.y()));
    }

    static @Nullable FactoredIterate at(FloatProgram program, Iterate iterate) {
        ScaledSpace space = ScaledSpace.at(program, iterate.y(), iterate.s());
        return space == null ? null : new FactoredIterate(program, iterate, space);
    }

    public double mu() {
        return space.mu();
    }

    /** ⟨s,y⟩, which is the duality gap once both sides are feasible. */
    public double gap() {
        return space.mu() * program.degree;
    }

    public double objective(Side side) {
        Real cost = side == Side.PRIMAL
                ? program.c.dot(iterate.x())
                : program.b.dot(iterate.y()).negate();
        return cost.toDouble() + program.exact.offset().toDouble();
    }

    /** The share of a side's first residual that remains: 0 once it is feasible but for rounding errors. */
    public double infeasibility(Side side) {
        return iterate.infeasibility(side);
    }

    /** 1 on the central path, and near 0 at the boundary. */
    public double centrality() {
        return space.centrality();
    }

    /** s (primal) or y (dual), by the program's rows. */
    public Reals image(Side side) {
        return program.layout.pack(side == Side.PRIMAL ? iterate.s() : iterate.y());
    }

    /** How much of the predictor a side can take and stay in the cone. Past 1, its projection is interior. */
    public double maxPredictorStep(Side side) {
        if (reach == null) {
            reach = reach(predictor());
        }
        return side == Side.PRIMAL ? reach.primal() : reach.dual();
    }

    /** The iterate itself. */
    public Estimate current(Side side) {
        return estimate(side, side == Side.PRIMAL ? iterate.x() : iterate.y(), space.freedom(side), 1);
    }

    /**
     * The iterate with its residuals made up by the move that is shortest in the rescaled space. Empty unless that leaves
     * both sides well inside the cone, which it cannot where one has no interior.
     */
    public Map<Side, Estimate> restored() {
        ScaledSpace.Refined move =
                space.refine(space.solve(program.zeros(), primalResidual, dualResidual), dualResidual, 1e-8);
        Reach room = reach(move.direction());
        if (!(Math.min(room.primal(), room.dual()) > 2)) {
            return Map.of();
        }
        Reals x = iterate.x().copy().addScaled(1, move.direction().dx());
        Reals y = iterate.y().copy().addScaled(1, move.dy());
        return Map.of(
                Side.PRIMAL, estimate(Side.PRIMAL, x, space.freedom(Side.PRIMAL), 1 - 1 / room.primal()),
                Side.DUAL, estimate(Side.DUAL, y, space.freedom(Side.DUAL), 1 - 1 / room.dual()));
    }

    /** The end of the predictor, for a side whose {@link #maxPredictorStep} is past 1. */
    public Estimate projected(Side side) {
        return estimate(side, end(side), space.freedom(side), 1 - 1 / maxPredictorStep(side));
    }

    /**
     * For a linear program: the rows whose y, rather than s, the predictor keeps positive. Null while some row is in
     * doubt by more than {@code doubt}, on a scale where ½ is no evidence at all.
     */
    public @Nullable BitSet dualSupport(double doubt) {
        Reals kept = program.layout.pack(predictor().dual());
        Reals lambda = program.layout.pack(space.lambda(Side.DUAL));
        BitSet support = new BitSet();
        for (int row = 0; row < kept.size(); row++) {
            double lost = lambda.getDouble(row) > 0 ? -kept.getDouble(row) / lambda.getDouble(row) : 0;
            if (!(Math.min(Math.abs(lost), Math.abs(1 - lost)) <= doubt)) {
                return null;
            }
            support.set(row, lost < 0.5);
        }
        return support;
    }

    /** For a linear program: the end of the predictor, on the face that {@link #dualSupport} gives. */
    public Estimate limit(Side side, BitSet dualSupport) {
        double[] freedom = space.freedom(side);
        Reals end = end(side);
        for (int row = 0; row < program.layout.place.length; row++) {
            int place = program.layout.place[row];
            if (side == Side.PRIMAL && dualSupport.get(row)) {
                freedom[place] = Double.POSITIVE_INFINITY;
            } else if (side == Side.DUAL && !dualSupport.get(row)) {
                freedom[place] = 0;
                end.set(place, 0);
            }
        }
        return estimate(side, end, freedom, 1);
    }

    /**
     * The move that is shortest in the rescaled space and makes up a residual.
     *
     * @param residual c − Aᵀy for the dual; for the primal, A x + b on {@code tightRows}, where it should vanish
     */
    public Correction correction(Side side, int[] tightRows, Ratio[] residual) {
        Reals rs = program.zeros();
        Reals ry = program.arithmetic.zeros(program.c.size());
        for (int i = 0; i < residual.length; i++) {
            Real value = program.arithmetic.of(residual[i]);
            if (side == Side.PRIMAL) {
                rs.set(program.layout.place[tightRows[i]], value);
            } else {
                ry.set(i, value);
            }
        }
        ScaledSpace.Direction move = space.solve(program.zeros(), rs, ry);
        Reals cones = move.dual().slice(program.layout.free, program.layout.length - program.layout.free);
        return new Correction(
                side == Side.PRIMAL ? move.dx() : program.layout.pack(space.unscaleDual(move.dual())), cones.maxAbs());
    }

    /** A move of x, or of y by the program's rows, and its size in the rescaled space. */
    public record Correction(Reals move, double size) {}

    Reals scaledResidual() {
        if (scaledResidual == null) {
            scaledResidual = space.exchange(space.scaleSlack(primalResidual));
        }
        return scaledResidual;
    }

    /** The Newton direction to μ = 0. */
    ScaledSpace.Direction predictor() {
        if (predictor == null) {
            // G λ is y itself, but on the zero rows.
            Reals pull = iterate.y().copy();
            pull.slice(0, program.layout.free).fill(0);
            pull.addScaled(1, space.unscaleDual(scaledResidual())).scale(-1);
            predictor = space.solve(space.lambda(Side.DUAL).scale(-1), pull, primalResidual, dualResidual);
            if (program.layout.curved.isEmpty()) {
                projection = space.refine(predictor, dualResidual, 1e-12);
                predictor = projection.direction();
            }
        }
        return predictor;
    }

    /** How much of a direction each side can take and stay in the cone. */
    record Reach(double primal, double dual) {}

    Reach reach(ScaledSpace.Direction direction) {
        double[] least = new double[2];
        Parallel.forEach(2, (double) REACH_COST * program.layout.length, k -> {
            Side side = k == 0 ? Side.PRIMAL : Side.DUAL;
            least[k] = space.leastRelative(side, direction.scaled(side));
        });
        return new Reach(boundary(least[0]), boundary(least[1]));
    }

    private static double boundary(double least) {
        if (Double.isNaN(least)) {
            return 0;
        }
        return least < 0 ? -1 / least : Double.POSITIVE_INFINITY;
    }

    private Reals end(Side side) {
        ScaledSpace.Direction direction = predictor();
        if (projection == null) {
            projection = space.refine(direction, dualResidual, 1e-8);
        }
        return side == Side.PRIMAL
                ? iterate.x().copy().addScaled(1, projection.direction().dx())
                : iterate.y().copy().addScaled(1, projection.dy());
    }

    private Estimate estimate(Side side, Reals vector, double[] rowFreedom, double margin) {
        Arrays.setAll(rowFreedom, i -> margin * rowFreedom[i]);
        if (side == Side.DUAL) {
            return new Estimate(side, program.layout.pack(vector), program.layout.pack(rowFreedom));
        }
        SparseMatrix a = program.a;
        double[] freedom = new double[a.columns()];
        for (int j = 0; j < freedom.length; j++) {
            double sensitivity = 0;
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                sensitivity = Math.max(sensitivity, Math.abs(a.values().getDouble(k)) / rowFreedom[a.index()[k]]);
            }
            freedom[j] = 1 / sensitivity;
        }
        return new Estimate(side, vector, freedom);
    }
}
