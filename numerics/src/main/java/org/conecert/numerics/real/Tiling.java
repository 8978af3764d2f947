package org.conecert.numerics.real;

import java.util.ArrayList;
import java.util.List;
import org.conecert.numerics.blas.Blas;
import org.conecert.numerics.threads.Parallel;

/**
 * Cuts a large product into tiles, which skip the zero parts of triangular factors and are shared among threads. The
 * tiles do not depend on the number of threads, so neither does the result.
 */
final class Tiling {
    private record Tile(Panel c, Panel a, Panel b, boolean upper) {}

    private final List<Tile> tiles = new ArrayList<>();
    private final int sign;

    private Tiling(int sign) {
        this.sign = sign;
    }

    static void addProduct(Panel c, int sign, Panel a, Panel b, boolean upper) {
        double work = (double) c.rows()
                * c.columns()
                * a.columns()
                * c.data().arithmetic().cost();
        boolean doubles = c.data().inDoubles();
        boolean sliced = SlicedProduct.takes(c, a);
        int side = sliced ? SlicedProduct.side(c) : side(c);
        if (c.rows() <= side && c.columns() <= 2 * side) {
            c.data().addProduct(c, sign, a, b, upper);
            return;
        }
        if (doubles) {
            Blas.expect(work);
        }
        int height = evenPart(c.rows(), side);
        Tiling tiling = new Tiling(sign);
        tiling.cut(c, a, b, upper, height, (doubles || sliced) && c.rows() > side ? height : sliced ? 2 * side : 1024);
        Parallel.forEach(tiling.tiles.size(), work, t -> tiling.multiply(tiling.tiles.get(t)));
    }

    private static int side(Panel c) {
        if (c.data().inDoubles()) {
            return c.rows() > 1024 ? 512 : 256;
        }
        return c.data() instanceof DoubleDoubleReals ? 64 : 16;
    }

    private static int evenPart(int length, int most) {
        int parts = (length + most - 1) / most;
        return (length + parts - 1) / parts;
    }

    private void cut(Panel c, Panel a, Panel b, boolean upper, int height, int width) {
        for (int i = 0; i < c.rows(); i += height) {
            int rows = Math.min(height, c.rows() - i);
            for (int j = upper ? i : 0; j < c.columns(); j += width) {
                int columns = Math.min(width, c.columns() - j);
                tiles.add(new Tile(
                        c.part(i, j, rows, columns),
                        a.part(i, 0, rows, a.columns()),
                        b.part(0, j, b.rows(), columns),
                        upper && i == j));
            }
        }
    }

    private void multiply(Tile tile) {
        int depth = tile.a.columns();
        Panel right = tile.b.transpose();
        int from = Math.max(zeroColumns(tile.a, false), zeroColumns(right, false));
        int length = from == depth ? 0 : depth - from - Math.max(zeroColumns(tile.a, true), zeroColumns(right, true));
        if (length > 0) {
            tile.c
                    .data()
                    .addProduct(
                            tile.c,
                            sign,
                            tile.a.part(0, from, tile.c.rows(), length),
                            tile.b.part(from, 0, length, tile.c.columns()),
                            tile.upper);
        }
    }

    /**
     * How many columns at one end are zero. Only a triangle is looked for, by its first and last rows,
     * before the rest is confirmed.
     */
    private static int zeroColumns(Panel a, boolean trailing) {
        int count = Math.min(zeroRun(a, 0, trailing), zeroRun(a, a.rows() - 1, trailing));
        if (count < 32) {
            return 0;
        }
        Panel part = a.part(0, trailing ? a.columns() - count : 0, a.rows(), count);
        Panel lines = part.columnStep() == 1 ? part : part.transpose();
        for (int i = 0; i < lines.rows(); i++) {
            if (!a.data().isZero(lines.at(i, 0), lines.columns())) {
                return 0;
            }
        }
        return count;
    }

    private static int zeroRun(Panel a, int row, boolean trailing) {
        int count = 0;
        while (count < a.columns() && a.data().isZero(a.at(row, trailing ? a.columns() - 1 - count : count), 1)) {
            count++;
        }
        return count;
    }
}
