package org.conecert.program.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.threads.Cancellation;
import org.conecert.program.ExactVectors;
import org.conecert.program.Program;
import org.conecert.program.cone.BlockMap;
import org.jspecify.annotations.Nullable;

/** The program with s replaced by R s, block by block. x is unchanged, and y comes back through R's adjoint. */
final class RowMap implements Reduction {
    private final Program outer;
    private final Map<Integer, BlockMap> maps;
    private final int[] starts;
    private final Program inner;

    /** @param mapOfBlock null for a block that stays as it is */
    static RowMap of(Program outer, IntFunction<@Nullable BlockMap> mapOfBlock) {
        Map<Integer, BlockMap> maps = new HashMap<>();
        for (int k = 0; k < outer.blocks().size(); k++) {
            BlockMap map = mapOfBlock.apply(k);
            if (map != null) {
                maps.put(k, map);
            }
        }
        return new RowMap(outer, maps);
    }

    /** Without the equations that are not among these rows. */
    static RowMap keepingEquations(Program outer, BitSet kept) {
        return of(outer, k -> {
            Block block = outer.blocks().get(k);
            int[] sources =
                    kept.get(outer.firstRow(k), outer.firstRow(k + 1)).stream().toArray();
            return block.isEquations() && sources.length < block.size()
                    ? new BlockMap.Selection(block.size(), BlockMap.linear(0, sources.length), sources)
                    : null;
        });
    }

    private RowMap(Program outer, Map<Integer, BlockMap> maps) {
        this.outer = outer;
        this.maps = maps;
        starts = new int[outer.blocks().size() + 1];
        List<Block> blocks = new ArrayList<>();
        for (int k = 0; k < outer.blocks().size(); k++) {
            BlockMap map = maps.get(k);
            List<Block> made = map == null ? List.of(outer.blocks().get(k)) : map.blocks();
            blocks.addAll(made);
            starts[k + 1] = starts[k] + BlockMap.rows(made);
        }
        inner = maps.isEmpty()
                ? outer
                : new Program(
                                blocks,
                                outer.columns().stream().map(this::apply).toList(),
                                apply(outer.b()),
                                outer.c(),
                                outer.offset())
                        .with(outer.q());
    }

    private SparseVector apply(SparseVector column) {
        Cancellation.check();
        SparseVector.Builder result = SparseVector.builder();
        ExactVectors.byBlock(outer, column).forEach((block, part) -> {
            BlockMap map = maps.get(block);
            ExactVectors.addAt(result, starts[block], map == null ? part : map.apply(part));
        });
        return result.build(starts[starts.length - 1]);
    }

    @Override
    public Program program() {
        return inner;
    }

    /** Exact where the columns of R are orthogonal, as those of a rotation, a selection or a real form are. */
    @Override
    public Ratio[] carry(Side side, Ratio[] point) {
        if (side == Side.PRIMAL || maps.isEmpty()) {
            return point;
        }
        Ratio[] ones = new Ratio[outer.rows()];
        Arrays.fill(ones, Ratio.ONE);
        Ratio[] squares = lift(side, apply(SparseVector.of(ones)).toArray(), true);
        Ratio[] scaled = new Ratio[outer.rows()];
        Arrays.setAll(scaled, row -> squares[row].signum() == 0 ? Ratio.ZERO : point[row].over(squares[row]));
        return apply(SparseVector.of(scaled)).toArray();
    }

    @Override
    public Ratio[] lift(Side side, Ratio[] vector, boolean direction) {
        if (side == Side.PRIMAL || maps.isEmpty()) {
            return vector;
        }
        Ratio[] y = ExactVectors.zeros(outer.rows());
        for (int k = 0; k < outer.blocks().size(); k++) {
            BlockMap map = maps.get(k);
            int first = outer.firstRow(k);
            if (map == null) {
                System.arraycopy(vector, starts[k], y, first, starts[k + 1] - starts[k]);
                continue;
            }
            SparseVector.Builder weighted = SparseVector.builder();
            for (int row = starts[k]; row < starts[k + 1]; row++) {
                weighted.add(row - starts[k], inner.offDiagonal(row) ? vector[row].plus(vector[row]) : vector[row]);
            }
            SparseVector back = map.transpose(weighted.build(starts[k + 1] - starts[k]));
            for (int l = 0; l < back.nonZeros(); l++) {
                int row = first + back.index(l);
                y[row] = outer.offDiagonal(row) ? ExactVectors.timesPowerOfTwo(back.value(l), -1) : back.value(l);
            }
        }
        return ExactVectors.join(y, inner.w(vector));
    }
}
