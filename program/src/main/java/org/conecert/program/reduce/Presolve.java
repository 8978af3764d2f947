package org.conecert.program.reduce;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.ExactVectors;
import org.conecert.program.Program;

/** The changes that put a model in the form that the tuned search wants. None alters any answer. */
public final class Presolve {
    private Presolve() {}

    public static Stage of(Stage model) {
        Stage stage = Dualization.whileSmaller(model.then(rotated(model.program())));
        return stage.then(split(stage.program()));
    }

    /** 2·s0·s1 = (s0 + s1/2)² − (s0 − s1/2)², so a rotated cone is a plain one with no √2. */
    public static Reduction rotated(Program program) {
        Map<Integer, BlockMap> maps = new HashMap<>();
        for (int k = 0; k < program.blocks().size(); k++) {
            int size = program.blocks().get(k).size();
            if (program.blocks().get(k).cone() == Cone.RSOC) {
                List<SparseVector> rows = new ArrayList<>();
                for (int sign : new int[] {1, -1}) {
                    rows.add(SparseVector.builder()
                            .add(0, Ratio.ONE)
                            .add(1, Ratio.of(sign, 2))
                            .build(size));
                }
                IntStream.range(2, size).forEach(i -> rows.add(ExactVectors.unit(size, i)));
                maps.put(k, new BlockMap.Combination(size, List.of(new Block(Cone.SOC, size)), rows));
            }
        }
        return new RowMap(program, maps);
    }

    /** A semidefinite block whose data is block-diagonal, after a permutation, is several blocks. */
    static Reduction split(Program program) {
        BitSet used = new BitSet();
        Stream.concat(program.columns().stream(), Stream.of(program.b())).forEach(column -> {
            for (int k = 0; k < column.nonZeros(); k++) {
                used.set(column.index(k));
            }
        });
        Map<Integer, BlockMap> maps = new HashMap<>();
        for (int k = 0; k < program.blocks().size(); k++) {
            Block block = program.blocks().get(k);
            if (block.cone() == Cone.PSD) {
                Collection<List<Integer>> parts =
                        components(block.size(), used.get(program.firstRow(k), program.firstRow(k + 1)));
                if (parts.size() > 1 || block.size() == 1) {
                    maps.put(k, diagonalBlocks(block, parts));
                }
            }
        }
        return new RowMap(program, maps);
    }

    private static Collection<List<Integer>> components(int order, BitSet entries) {
        int[] parent = IntStream.range(0, order).toArray();
        entries.stream()
                .forEach(row -> parent[root(parent, Block.entryRow(row))] = root(parent, Block.entryColumn(row)));
        Map<Integer, List<Integer>> parts = new LinkedHashMap<>();
        for (int i = 0; i < order; i++) {
            parts.computeIfAbsent(root(parent, i), key -> new ArrayList<>()).add(i);
        }
        return parts.values();
    }

    private static int root(int[] parent, int start) {
        int i = start;
        while (parent[i] != i) {
            parent[i] = parent[parent[i]];
            i = parent[i];
        }
        return i;
    }

    private static BlockMap diagonalBlocks(Block block, Collection<List<Integer>> parts) {
        List<Block> blocks = new ArrayList<>();
        IntStream.Builder sources = IntStream.builder();
        for (List<Integer> part : parts) {
            blocks.addAll(BlockMap.blocks(Cone.PSD, part.size(), 0));
            for (int j = 0; j < part.size(); j++) {
                for (int i = 0; i <= j; i++) {
                    sources.add(Block.entry(part.get(i), part.get(j)));
                }
            }
        }
        return new BlockMap.Selection(block.rows(), blocks, sources.build().toArray());
    }
}
