package org.conecert.program.reduce;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.Program;
import org.conecert.program.Quadratic;

/** The program in other units: each row and each variable times a power of ten. The cones and the objective stay. */
public final class ChangeOfUnits implements Reduction {
    private final int[] ofRows;
    private final int[] ofColumns;
    private final Map<Integer, Ratio> powers = new HashMap<>();
    private final Program inner;

    public ChangeOfUnits(Program outer, Units units) {
        this(outer, units.rowExponents(), units.columnExponents());
    }

    /** The rows' powers must map the cone onto itself. */
    ChangeOfUnits(Program outer, int[] ofRows, int[] ofColumns) {
        this.ofRows = ofRows;
        this.ofColumns = ofColumns;
        inner = new Program(
                        outer.blocks(),
                        scaled(outer.columns(), ofRows),
                        scaled(outer.b(), row -> ofRows[row]),
                        scaled(outer.c(), j -> ofColumns[j]),
                        outer.offset())
                .with(new Quadratic(scaled(outer.q().columns(), ofColumns)));
    }

    private List<SparseVector> scaled(List<SparseVector> columns, int[] ofEntries) {
        return IntStream.range(0, columns.size())
                .mapToObj(j -> scaled(columns.get(j), i -> ofEntries[i] + ofColumns[j]))
                .toList();
    }

    private SparseVector scaled(SparseVector v, IntUnaryOperator exponents) {
        SparseVector.Builder result = SparseVector.builder();
        for (int k = 0; k < v.nonZeros(); k++) {
            result.add(
                    v.index(k),
                    v.value(k).times(power(exponents.applyAsInt(v.index(k)))).reduced());
        }
        return result.build(v.size());
    }

    private Ratio power(int exponent) {
        return powers.computeIfAbsent(exponent, e -> {
            Ratio size = Ratio.of(BigInteger.TEN.pow(Math.abs(e)));
            return e >= 0 ? size : Ratio.ONE.over(size);
        });
    }

    @Override
    public Program program() {
        return inner;
    }

    @Override
    public Ratio[] lift(Side side, Ratio[] vector, boolean direction) {
        // Where w follows y, it is in the units of x.
        int[] exponents = side == Side.PRIMAL
                ? ofColumns
                : IntStream.concat(IntStream.of(ofRows), IntStream.of(ofColumns))
                        .toArray();
        Ratio[] lifted = new Ratio[vector.length];
        Arrays.setAll(lifted, i -> vector[i].times(power(exponents[i])));
        return lifted;
    }
}
