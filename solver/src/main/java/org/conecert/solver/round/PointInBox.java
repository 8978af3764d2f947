package org.conecert.solver.round;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.sparse.NearDependence;
import org.conecert.program.Program;
import org.conecert.solver.control.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * States that one side of the model's own program has a feasible point near a given vector.
 *
 * <p>Every entry that may move gets the same radius. The checker's matrix E D² Eᵀ is then conditioned as the data are, and not
 * as the end of the central path is.
 */
final class PointInBox {
    private final Program program;
    private final Side side;
    /** For each row, how far its s or y moves when every entry moves by 1. */
    private final double[] spread;

    private final double work;
    private @Nullable Boolean independent;

    PointInBox(Program program, Side side) {
        this.program = program;
        this.side = side;
        spread = new double[program.rows()];
        Arrays.fill(spread, side == Side.DUAL ? 1 : 0);
        for (SparseVector column : side == Side.PRIMAL ? program.columns() : List.<SparseVector>of()) {
            for (int k = 0; k < column.nonZeros(); k++) {
                spread[column.index(k)] += Math.abs(column.value(k).toDouble());
            }
        }
        work = Arrays.stream(uses(program.equationRows()))
                .mapToDouble(count -> (double) count * count)
                .sum();
    }

    /** About how many products the checker needs to form its matrix. */
    double work() {
        return work;
    }

    /** If they are not clearly so, the checker cannot factor its matrix in doubles. */
    boolean hasIndependentEquations() {
        if (independent == null) {
            List<SparseVector> rows = Equations.of(program, side, program.equationRows()).rows().stream()
                    .filter(row -> row.nonZeros() > 0)
                    .toList();
            independent = NearDependence.independent(rows, program.length(side)).length == rows.size();
        }
        return independent;
    }

    /** At most how much of a cone's room a radius of 1 takes. */
    double reach() {
        double row = IntStream.range(0, spread.length)
                .filter(i -> !program.blockAt(i).isEquations())
                .mapToDouble(i -> spread[i])
                .max()
                .orElse(1);
        int block = program.blocks().stream()
                .filter(b -> !b.isPolyhedral())
                .mapToInt(Block::size)
                .max()
                .orElse(1);
        return Math.max(1, row) * block;
    }

    /** At most how much a radius of 1 changes the objective at this point, to first order. */
    double slope(Ratio[] point) {
        double sum = Equations.sumOfSizes(side == Side.PRIMAL ? program.c() : program.weighted(program.b()));
        int first = side == Side.PRIMAL ? 0 : program.rows();
        for (int j = 0; j < program.q().columns().size(); j++) {
            sum += Equations.sumOfSizes(program.q().columns().get(j)) * Math.abs(point[first + j].toDouble());
        }
        return sum;
    }

    /** More than the checker takes off the objective for a radius. */
    double loss(Ratio[] point, double radius) {
        double curvature = program.q().columns().stream()
                .mapToDouble(Equations::sumOfSizes)
                .sum();
        return 2 * radius * (slope(point) + radius * curvature);
    }

    /**
     * The radius 10^−places, for a point whose distance from a solution is far below it. An inequality that is within it of 0 is
     * taken to be 0: on the primal side it is listed as tight, and on the dual side its entry of the point is changed.
     *
     * @param onFace whether the side may be confined, so that a 0 in a curved block has to stay 0
     */
    Claim.Radius around(Ratio[] point, int places, boolean onFace) {
        double size = Math.pow(10, -places);
        Ratio[] image = program.image(side, point, false);
        int[] vanishing = IntStream.range(0, image.length)
                .filter(row ->
                        program.blockAt(row).isInequalities() && Math.abs(image[row].toDouble()) <= size * spread[row])
                .toArray();
        int[] tight = side == Side.PRIMAL ? vanishing : new int[0];
        int[] uses = uses(IntStream.concat(IntStream.of(program.equationRows()), IntStream.of(tight))
                .toArray());
        if (side == Side.DUAL) {
            Arrays.stream(vanishing).forEach(row -> point[row] = Ratio.ZERO);
            for (int row = 0; row < program.rows(); row++) {
                Block block = program.blockAt(row);
                boolean fixed =
                        point[row].signum() == 0 && (block.isInequalities() || (onFace && !block.isEquations()));
                uses[row] = fixed ? 0 : uses[row];
            }
        }
        Ratio radius = Ratio.of(BigDecimal.ONE.scaleByPowerOfTen(-places));
        SparseVector.Builder entries = SparseVector.builder();
        IntStream.range(0, uses.length).filter(i -> uses[i] > 0).forEach(i -> entries.add(i, radius));
        return new Claim.Radius(
                entries.build(uses.length), Arrays.stream(tight).boxed().toList());
    }

    /** In how many equations each entry is, or 0 for the few that are in so many that they would fill the checker's matrix. */
    private int[] uses(int[] tightRows) {
        Equations equations = Equations.of(program, side, tightRows);
        int[] uses = equations.uses(program.length(side));
        long dense =
                Arrays.stream(uses).filter(count -> count > Tuning.DENSE_ENTRY).count();
        if (dense < Tuning.FEW_DENSE_ENTRIES * equations.rows().size()) {
            Arrays.setAll(uses, i -> uses[i] > Tuning.DENSE_ENTRY ? 0 : uses[i]);
        }
        return uses;
    }
}
