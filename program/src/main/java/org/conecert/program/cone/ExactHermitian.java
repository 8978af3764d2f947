package org.conecert.program.cone;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.real.Reals;
import org.conecert.program.ExactVectors;

/**
 * The complex Hermitian matrices that are positive semidefinite.
 *
 * <p>Writing each entry a + bi as [a −b; b a] embeds them in the real ones of twice the order, where all the work is done.
 * A complex vector is a real one in which real and imaginary parts alternate.
 */
record ExactHermitian(Block block) implements ExactCone {
    /** The members whose range lies in a complex subspace, which these vectors span over the reals. */
    private record Face(int order, List<SparseVector> range) implements ConeFace {
        @Override
        public BlockMap confine(Side side) {
            List<SparseVector> columns = side == Side.DUAL ? pairs(List.of(), range) : completedKernel();
            int kept = range.size() / 2;
            int all = columns.size() / 2;
            List<Block> blocks = BlockMap.withEquations(
                    kept > 0 ? List.of(ExactCones.hermitian(kept)) : List.of(), all * all - kept * kept);
            BlockMap congruence = new Congruence(2 * order, columns, columns.size());
            return new BlockMap.Composition(
                    new BlockMap.Composition(embedding(order), congruence), entriesOf(all, blocks));
        }

        /** As for a real matrix: unit vectors that complete the kernel to a basis, and then the kernel. */
        private List<SparseVector> completedKernel() {
            List<SparseVector> kernel = pairs(List.of(), ExactVectors.complement(range, 2 * order));
            List<SparseVector> units = IntStream.range(0, order)
                    .mapToObj(i -> ExactVectors.unit(2 * order, 2 * i))
                    .toList();
            return Stream.concat(pairs(kernel, units).stream(), kernel.stream()).toList();
        }

        /** v and iv for each candidate v that the given vectors and the earlier pairs do not span. */
        private List<SparseVector> pairs(List<SparseVector> given, List<SparseVector> candidates) {
            List<SparseVector> basis = new ArrayList<>(given);
            for (SparseVector v : candidates) {
                basis.add(v);
                if (ExactVectors.eliminate(basis, 2 * order).rank() == basis.size()) {
                    basis.add(timesI(v));
                } else {
                    basis.remove(basis.size() - 1);
                }
            }
            return basis.subList(given.size(), basis.size());
        }
    }

    private static SparseVector timesI(SparseVector v) {
        SparseVector.Builder result = SparseVector.builder();
        for (int k = 0; k < v.nonZeros(); k++) {
            result.add(
                    v.index(k) ^ 1,
                    v.index(k) % 2 == 0 ? v.value(k) : v.value(k).negate());
        }
        return result.build(v.size());
    }

    private static BlockMap.Combination embedding(int order) {
        Block real = ExactCones.semidefinite(2 * order);
        List<SparseVector> rows = new ArrayList<>();
        for (int column = 0; column < 2 * order; column++) {
            for (int row = 0; row <= column; row++) {
                int re = Block.hermitianEntry(row / 2, column / 2);
                SparseVector.Builder entry = SparseVector.builder();
                if (row % 2 == column % 2) {
                    entry.add(re, Ratio.ONE);
                } else if (row / 2 < column / 2) {
                    entry.add(re + 1, Ratio.of(row % 2 == 1 ? 1 : -1));
                }
                rows.add(entry.build(order * order));
            }
        }
        return new BlockMap.Combination(order * order, List.of(real), rows);
    }

    /** Reads a Hermitian matrix off its embedding. */
    private static BlockMap entriesOf(int order, List<Block> blocks) {
        int[] sources = IntStream.range(0, order * order)
                .map(row -> Block.entry(row - firstOfColumn(row), 2 * Block.hermitianColumn(row)))
                .toArray();
        return new BlockMap.Selection(Block.entry(0, 2 * order), blocks, sources);
    }

    private static int firstOfColumn(int row) {
        return Block.hermitianEntry(0, Block.hermitianColumn(row));
    }

    private int order() {
        return block.size();
    }

    private ExactSemidefinite real() {
        return new ExactSemidefinite(ExactCones.semidefinite(2 * order()));
    }

    @Override
    public ConeFace exposedFace(SparseVector normal) {
        return new Face(order(), real().exposedFace(lowering().apply(normal)).range());
    }

    @Override
    public List<SparseVector> simpleRays() {
        return IntStream.range(0, order())
                .mapToObj(i -> ExactVectors.unit(block.rows(), Block.hermitianEntry(i, i)))
                .toList();
    }

    @Override
    public boolean signsAllow(int row, IntUnaryOperator signs) {
        return IntStream.of(scaleFactors(row)).allMatch(i -> signs.applyAsInt(Block.hermitianEntry(i, i)) > 0);
    }

    @Override
    public int[] scaleFactors(int row) {
        return new int[] {(row - firstOfColumn(row)) / 2, Block.hermitianColumn(row)};
    }

    @Override
    public int exponentToEnter(Ratio[] point, SparseVector step, int least) {
        BlockMap embedding = lowering();
        return real().exponentToEnter(embedding.apply(SparseVector.of(point)).toArray(), embedding.apply(step), least);
    }

    @Override
    public Spectrum spectrum(Reals point) {
        Ratio[] exact = IntStream.range(0, point.size())
                .mapToObj(i -> point.get(i).toRatio())
                .toArray(Ratio[]::new);
        Ratio[] embedded = lowering().apply(SparseVector.of(exact)).toArray();
        Reals rounded = point.arithmetic().zeros(embedded.length);
        IntStream.range(0, embedded.length)
                .forEach(i -> rounded.set(i, point.arithmetic().of(embedded[i])));
        return real().spectrum(rounded);
    }

    @Override
    public List<ConeFace> facesNear(Trend trend) {
        if (trend.rank() == 2 * order()) {
            return List.of(ConeFace.WHOLE);
        }
        return real().rangesNear(trend).stream()
                .filter(this::isComplex)
                .<ConeFace>map(range -> new Face(order(), range))
                .toList();
    }

    private boolean isComplex(List<SparseVector> range) {
        List<SparseVector> closed = Stream.concat(range.stream(), range.stream().map(ExactHermitian::timesI))
                .toList();
        return ExactVectors.eliminate(closed, 2 * order()).rank() == range.size();
    }

    @Override
    public BlockMap lowering() {
        return embedding(order());
    }
}
