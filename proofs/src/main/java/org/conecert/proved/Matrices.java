package org.conecert.proved;

import java.util.function.BiFunction;
import org.conecert.certificate.Algebraic;
import org.conecert.model.Ratio;

/** Small dense square matrices of exact numbers. */
final class Matrices {
    static final Algebraic ZERO = Algebraic.of(Ratio.ZERO);
    static final Algebraic ONE = Algebraic.of(Ratio.ONE);

    private Matrices() {}

    static boolean isZero(Algebraic a) {
        return a.isRational() && a.coefficient(0).signum() == 0;
    }

    static Algebraic[][] of(int order, BiFunction<Integer, Integer, Algebraic> entry) {
        Algebraic[][] matrix = new Algebraic[order][order];
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                matrix[i][j] = entry.apply(i, j);
            }
        }
        return matrix;
    }

    static Algebraic[][] product(Algebraic[][] a, Algebraic[][] b) {
        return of(a.length, (i, j) -> {
            Algebraic sum = ZERO;
            for (int k = 0; k < a.length; k++) {
                if (!isZero(b[k][j]) && !isZero(a[i][k])) {
                    sum = sum.plus(a[i][k].times(b[k][j]));
                }
            }
            return reduced(sum);
        });
    }

    /** Vᵀ Y V, for a symmetric Y. */
    static Algebraic[][] congruence(Algebraic[][] y, Algebraic[][] v) {
        Algebraic[][] half = product(y, v);
        return product(of(y.length, (i, j) -> half[j][i]), v);
    }

    static Algebraic reduced(Algebraic a) {
        return a.isRational() ? Algebraic.of(a.coefficient(0).reduced()) : a;
    }
}
