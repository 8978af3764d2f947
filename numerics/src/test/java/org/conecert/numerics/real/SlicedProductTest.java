package org.conecert.numerics.real;

import java.util.Random;
import java.util.stream.IntStream;
import org.conecert.model.Ratio;
import org.conecert.numerics.dense.Matrix;
import org.junit.jupiter.api.Test;

/** Called directly, since the result is the same whichever kernel multiplies the slices. */
class SlicedProductTest {
    private final Random random = new Random(1);

    private Reals powersOfTwo(Arithmetic arithmetic, int size) {
        return arithmetic.copyOf(random.ints(size, -300, 300)
                .mapToDouble(e -> Math.scalb(1.0, e))
                .toArray());
    }

    @Test
    void isAccurateHoweverTheRowsAndColumnsAreScaled() {
        for (int bits : new int[] {200, 256, 1200}) {
            Arithmetic arithmetic = Arithmetic.withBits(bits);
            int depth = bits == 256 ? 300 : 14;
            Matrix a = Exact.matrix(arithmetic, 5, depth, random);
            Matrix b = Exact.matrix(arithmetic, 7, depth, random);
            a.row(2).fill(0);
            IntStream.range(0, 7).forEach(j -> b.set(j, 3, arithmetic.of(0)));
            Matrix c = Exact.matrix(arithmetic, 5, 7, random);
            Reals rows = powersOfTwo(arithmetic, 5);
            Reals inner = powersOfTwo(arithmetic, depth);
            if (bits == 200) {
                // As in a Cholesky factor: zeros in a triangle, and only the rows scaled.
                IntStream.range(0, 5).forEach(i -> a.row(i).slice(0, 2 * i).fill(0));
                inner.fill(1);
            }
            Matrix sum = c.copy().scaleRows(rows);
            SlicedProduct.add(
                    sum.panel(),
                    -1,
                    a.copy().scaleRows(rows).scaleColumns(inner).panel(),
                    b.copy()
                            .scaleColumns(inner.copy().fill(1).divide(inner))
                            .panel()
                            .transpose(),
                    false);
            for (int i = 0; i < 5; i++) {
                for (int j = 0; j < 7; j++) {
                    Ratio expected = c.get(i, j).toRatio().minus(Exact.dot(a.row(i), b.row(j)));
                    Exact.assertNear(expected, sum.get(i, j).over(rows.get(i)), 4);
                }
            }
        }
    }

    /** Equal entries with every bit set make the sums of slices as large as they can be. */
    @Test
    void sumsOfSlicesStayExact() {
        Arithmetic arithmetic = Arithmetic.withBits(256);
        for (int shift = 0; shift < 52; shift += 3) {
            Real entry = arithmetic.of(Ratio.of(2, 3).timesPowerOfTwo(shift));
            Matrix a = Matrix.over(arithmetic.zeros(256).fill(1).scale(entry), 1, 256);
            Matrix sum = Matrix.zeros(arithmetic, 1, 1);
            SlicedProduct.add(sum.panel(), 1, a.panel(), a.panel().transpose(), true);
            Exact.assertNear(Ratio.of(256), sum.get(0, 0).over(entry.times(entry)), 1024);
        }
    }
}
