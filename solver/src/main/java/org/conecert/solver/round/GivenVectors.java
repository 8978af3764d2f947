package org.conecert.solver.round;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.real.Reals;
import org.conecert.program.Program;
import org.conecert.search.Estimate;
import org.conecert.solver.control.Control;

/** Rounds another solver's vectors as they are, with no search and so with no scaling to give their freedom. */
public final class GivenVectors {
    /** A slack below this share of the terms that it adds up is taken to be 0. */
    private static final double ZERO_SLACK = 1e-9;

    /** So is a multiplier below this share of the largest. */
    private static final double ZERO_MULTIPLIER = 1e-13;

    /** A curved block is guessed to have this share of its largest entry to spare. */
    private static final double CURVED_ROOM = 1e-9;

    private final Control control;

    public GivenVectors(Control control) {
        this.control = control;
    }

    /** An exact ray near this one, along which the side's objective improves, that {@code accept} takes. */
    public boolean ray(Program program, Side side, Ratio[] ray, Predicate<Ratio[]> accept) {
        Program cone = new Program(
                program.blocks(),
                program.columns(),
                SparseVector.zero(program.rows()),
                SparseVector.zero(program.variables()),
                Ratio.ZERO);
        return program.cost(side, ray).signum() < 0 && point(cone, side, ray, accept);
    }

    /** An exact point near this one, on the inequalities that it seems to make tight, that {@code accept} takes. */
    public boolean point(Program program, Side side, Ratio[] point, Predicate<Ratio[]> accept) {
        double[] image = doubles(program.image(side, point, false));
        double[] sizes = side == Side.PRIMAL ? termSizes(program, point) : new double[0];
        double largest = Arrays.stream(image).map(Math::abs).max().orElse(0);
        double[] room = new double[image.length];
        for (int k = 0; k < program.blocks().size(); k++) {
            Block block = program.blocks().get(k);
            int first = program.firstRow(k);
            double size = Arrays.stream(image, first, first + block.rows())
                    .map(Math::abs)
                    .max()
                    .orElse(0);
            for (int row = first; row < first + block.rows(); row++) {
                if (block.isEquations()) {
                    room[row] = side == Side.PRIMAL ? 0 : Double.POSITIVE_INFINITY;
                } else if (block.isInequalities()) {
                    room[row] = image[row] > (side == Side.PRIMAL ? ZERO_SLACK * sizes[row] : ZERO_MULTIPLIER * largest)
                            ? image[row]
                            : 0;
                } else {
                    room[row] = CURVED_ROOM * size;
                }
            }
        }
        Rounding rounding = new Rounding(program, control);
        double[] values = doubles(point);
        if (side == Side.DUAL) {
            Arrays.setAll(values, row -> room[row] > 0 ? values[row] : 0);
            return rounding.of(new Estimate(side, Reals.over(values), room), accept) != null;
        }
        BitSet tight = new BitSet();
        IntStream.range(0, room.length).filter(row -> room[row] == 0).forEach(tight::set);
        double[] freedom = program.columns().stream()
                .mapToDouble(column -> IntStream.range(0, column.nonZeros())
                        .filter(k -> !tight.get(column.index(k)))
                        .mapToDouble(k ->
                                room[column.index(k)] / Math.abs(column.value(k).toDouble()))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
                .toArray();
        return rounding.tightOn(tight).of(new Estimate(side, Reals.over(values), freedom), accept) != null;
    }

    /** For each row, the sum of the magnitudes that its slack adds up, and a little for a row in which all are 0. */
    private static double[] termSizes(Program program, Ratio[] x) {
        double[] sizes = Arrays.stream(doubles(program.b().toArray()))
                .map(entry -> Math.abs(entry) + 1e-3)
                .toArray();
        for (int j = 0; j < x.length; j++) {
            SparseVector column = program.columns().get(j);
            for (int k = 0; k < column.nonZeros(); k++) {
                sizes[column.index(k)] += Math.abs(column.value(k).toDouble() * x[j].toDouble());
            }
        }
        return sizes;
    }

    private static double[] doubles(Ratio[] vector) {
        return Arrays.stream(vector).mapToDouble(Ratio::toDouble).toArray();
    }
}
