package org.conecert.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/**
 * A small random program under construction. It has what the reductions look for: rows that hold one variable,
 * dependent columns and equations, and matrices whose data is block-diagonal.
 */
public final class Planted {
    private final Random random;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Ratio[]> columns = new ArrayList<>();
    private final Program shape;
    private final boolean blockDiagonal;
    private Ratio[] b;
    private Ratio[] c;

    /** With one block of this cone, and up to two of any. */
    public Planted(Random random, Cone cone, boolean maySplit) {
        this.random = random;
        for (int k = random.nextInt(3); k > 0; k--) {
            blocks.add(Members.block(random, List.of(Cone.values()).get(random.nextInt(Cone.values().length))));
        }
        blocks.add(random.nextInt(blocks.size() + 1), Members.block(random, cone));
        shape = new Program(blocks, List.of(), SparseVector.zero(0), SparseVector.zero(0), Ratio.ZERO);
        blockDiagonal = maySplit && random.nextBoolean();
        for (int j = random.nextInt(4); j >= 0; j--) {
            Ratio[] column = Members.small(random, shape.rows());
            Arrays.setAll(column, row -> random.nextBoolean() ? column[row] : Ratio.ZERO);
            columns.add(pinched(column));
        }
        if (random.nextInt(3) == 0) {
            columns.add(0, ExactVectors.times(columns.get(0), Ratio.of(-2)));
        }
        int[] equations = shape.equationRows();
        if (equations.length > 1 && random.nextBoolean()) {
            columns.forEach(column -> column[equations[0]] = column[equations[1]].times(Ratio.of(3)));
        }
        b = pinched(Members.small(random, shape.rows()));
        c = Members.small(random, columns.size());
    }

    /** Zero between a matrix's even and odd indices, which keeps a definite matrix definite. */
    private Ratio[] pinched(Ratio[] rows) {
        for (int row = 0; blockDiagonal && row < rows.length; row++) {
            int entry = row - shape.firstRow(shape.blockOf(row));
            if (shape.blockAt(row).cone() == Cone.PSD && (Block.entryRow(entry) + Block.entryColumn(entry)) % 2 == 1) {
                rows[row] = Ratio.ZERO;
            }
        }
        return rows;
    }

    public Ratio[] interior(Side side) {
        return pinched(joined(blocks, block -> Members.interior(random, block, side == Side.DUAL)));
    }

    public Members.Pair complementary() {
        List<Members.Pair> pairs = blocks.stream()
                .map(block -> Members.complementary(random, block))
                .toList();
        return new Members.Pair(joined(pairs, Members.Pair::s), joined(pairs, Members.Pair::y));
    }

    public static <T> Ratio[] joined(List<T> parts, Function<T, Ratio[]> rows) {
        return parts.stream().flatMap(part -> Arrays.stream(rows.apply(part))).toArray(Ratio[]::new);
    }

    /** Sets b or c so that the side has a point with this image. Call it after {@link #direction}. */
    public Planted point(Side side, Ratio[] image) {
        if (side == Side.PRIMAL) {
            b = minusColumns(image, Members.small(random, columns.size()));
        } else {
            c = columns.stream().map(column -> pairing(column, image)).toArray(Ratio[]::new);
        }
        return this;
    }

    /** Changes A so that the side has a direction with this image, and returns that direction. */
    public Ratio[] direction(Side side, Ratio[] image) {
        if (side == Side.PRIMAL) {
            Ratio[] x = Members.small(random, columns.size() + 1);
            x[columns.size()] = Ratio.ONE;
            columns.add(minusColumns(image, x));
            c = Members.small(random, columns.size());
            return x;
        }
        SparseVector weighted = shape.weighted(SparseVector.of(image));
        for (int j = 0; weighted.nonZeros() > 0 && j < columns.size(); j++) {
            Ratio[] column = columns.get(j);
            column[weighted.index(0)] = column[weighted.index(0)]
                    .minus(pairing(column, image).over(weighted.value(0)))
                    .reduced();
        }
        return image;
    }

    private Ratio[] minusColumns(Ratio[] image, Ratio[] x) {
        Ratio[] rest = image;
        for (int j = 0; j < columns.size(); j++) {
            rest = ExactVectors.plus(rest, x[j].negate(), columns.get(j));
        }
        return rest;
    }

    private Ratio pairing(Ratio[] u, Ratio[] v) {
        return Program.dot(shape.weighted(SparseVector.of(u)), v);
    }

    public Program program() {
        return new Program(
                blocks,
                columns.stream().map(SparseVector::of).toList(),
                SparseVector.of(b),
                SparseVector.of(c),
                Ratio.of(7));
    }

    /** A program in which a side has an interior point, or an interior direction. */
    public static Program with(Random random, Cone cone, Side side, boolean direction) {
        Planted planted = new Planted(random, cone, true);
        if (direction) {
            planted.direction(side, planted.interior(side));
        } else {
            planted.point(side, planted.interior(side));
        }
        return planted.program();
    }
}
