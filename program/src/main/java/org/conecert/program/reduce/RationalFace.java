package org.conecert.program.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.ExactVectors;
import org.conecert.program.Program;

/**
 * A face of a program's cone.
 *
 * @param deadRows the non-negative rows that vanish on it
 * @param ranges for each curved block that has shrunk, a basis of what is left: the range of the matrices, or the ray
 */
public record RationalFace(BitSet deadRows, Map<Integer, List<SparseVector>> ranges) {
    /** The points of the cone that are orthogonal to {@code image}, itself in the cone. */
    public static RationalFace exposedBy(Program program, Ratio[] image) {
        BitSet dead = new BitSet();
        Map<Integer, List<SparseVector>> ranges = new TreeMap<>();
        ExactVectors.byBlock(program, SparseVector.of(image)).forEach((k, part) -> {
            Block block = program.blocks().get(k);
            switch (block.cone()) {
                case ZERO -> {}
                case NONNEG ->
                    IntStream.range(0, part.nonZeros()).forEach(l -> dead.set(program.firstRow(k) + part.index(l)));
                case SOC -> ranges.put(k, oppositeRay(part));
                case PSD ->
                    ranges.put(
                            k,
                            ExactVectors.complement(
                                    List.copyOf(ExactVectors.matrixRows(part, block.size())
                                            .values()),
                                    block.size()));
                case RSOC -> throw new IllegalArgumentException("rotate the cone first");
            }
        });
        return new RationalFace(dead, ranges);
    }

    /** Whether a second-order vector has determinant zero. */
    public static boolean onLightCone(SparseVector v) {
        return Program.dot(v, reflected(v).toArray()).signum() == 0;
    }

    private static SparseVector reflected(SparseVector v) {
        SparseVector.Builder result = SparseVector.builder().add(0, v.get(0).timesPowerOfTwo(1));
        ExactVectors.addAt(result, 0, v.times(Ratio.of(-1)));
        return result.build(v.size());
    }

    private static List<SparseVector> oppositeRay(SparseVector v) {
        if (!onLightCone(v)) {
            return List.of();
        }
        Ratio[] ray = reflected(v).toArray();
        return List.of(SparseVector.of(
                Arrays.stream(ray).map(entry -> entry.over(ray[0]).reduced()).toArray(Ratio[]::new)));
    }

    public boolean whole() {
        return deadRows.isEmpty() && ranges.isEmpty();
    }

    /**
     * The program with one side confined to this face. The other side is relaxed to the face's dual cone: rows leave
     * when the dual is confined, and become zero rows when the primal is.
     */
    public Reduction confine(Program program, Side side) {
        Map<Integer, BlockMap> maps = new HashMap<>();
        for (int k = 0; k < program.blocks().size(); k++) {
            Block block = program.blocks().get(k);
            List<SparseVector> range = ranges.get(k);
            if (range != null) {
                maps.put(
                        k,
                        block.cone() == Cone.SOC
                                ? toRay(block.size(), range, side)
                                : toRange(block.size(), range, side));
            } else if (block.cone() == Cone.NONNEG) {
                BitSet dead = deadRows.get(program.firstRow(k), program.firstRow(k + 1));
                if (!dead.isEmpty()) {
                    maps.put(k, toLiveRows(block.size(), dead, side));
                }
            }
        }
        return new RowMap(program, maps);
    }

    private static BlockMap toLiveRows(int size, BitSet dead, Side side) {
        int live = size - dead.cardinality();
        IntStream sources = IntStream.concat(
                IntStream.range(0, size).filter(i -> !dead.get(i)),
                side == Side.PRIMAL ? dead.stream() : IntStream.empty());
        return new BlockMap.Selection(
                size, BlockMap.blocks(Cone.NONNEG, live, side == Side.PRIMAL ? size - live : 0), sources.toArray());
    }

    private static BlockMap toRay(int size, List<SparseVector> range, Side side) {
        List<SparseVector> rows = new ArrayList<>(range);
        for (int i = range.size(); side == Side.PRIMAL && i < size; i++) {
            SparseVector.Builder row = SparseVector.builder().add(i, Ratio.ONE);
            for (SparseVector ray : range) {
                row.add(0, ray.get(i).over(ray.get(0)).negate());
            }
            rows.add(row.build(size));
        }
        return new BlockMap.Combination(
                size, BlockMap.blocks(Cone.NONNEG, range.size(), rows.size() - range.size()), rows);
    }

    private static BlockMap toRange(int order, List<SparseVector> range, Side side) {
        if (side == Side.DUAL) {
            return new Congruence(order, range, range.size());
        }
        // S is on the face when S U = 0, and is then fixed by its entries on coordinates that complete U to a basis.
        List<SparseVector> kernel = ExactVectors.complement(range, order);
        BitSet taken = new BitSet();
        Arrays.stream(ExactVectors.eliminate(kernel, order).pivotColumns()).forEach(taken::set);
        List<SparseVector> columns = new ArrayList<>();
        IntStream.range(0, order).filter(i -> !taken.get(i)).forEach(i -> columns.add(ExactVectors.unit(order, i)));
        columns.addAll(kernel);
        return new Congruence(order, columns, range.size());
    }
}
