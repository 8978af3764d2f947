package org.conecert.proved;

import java.math.BigInteger;
import java.util.function.IntFunction;
import org.conecert.certificate.Algebraic;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Ratio;

/** The cones as Meaning.v has them: their names, and the real symmetric matrix of a matrix block. */
final class CoqCones {
    private CoqCones() {}

    static String term(Block block) {
        return switch (block.cone()) {
            case ZERO -> "Zero " + block.size();
            case NONNEG -> "Nonneg " + block.size();
            case SOC -> "Soc " + block.size();
            case RSOC -> "Rsoc " + block.size();
            case PSD -> "Psd " + block.size();
            case HERM -> "Herm " + block.size();
            case EXP -> "Exp";
            case EXP_DUAL -> "ExpDual";
            case POW -> "Pow " + weights(block) + " " + block.size();
            case POW_DUAL -> "PowDual " + weights(block) + " " + block.size();
        };
    }

    /** The least whole numbers in the same proportion. */
    private static String weights(Block block) {
        BigInteger common = block.alpha().stream()
                .map(a -> a.reduced().denominator())
                .reduce(BigInteger.ONE, (a, b) -> a.multiply(b.divide(a.gcd(b))));
        return CoqText.list(block.alpha().stream()
                        .map(a ->
                                a.times(Ratio.of(common)).reduced().numerator().toString()))
                + "%positive";
    }

    static int order(Block block) {
        return block.cone() == Cone.HERM ? 2 * block.size() : block.size();
    }

    static Algebraic[][] matrix(Block block, IntFunction<Algebraic> rows) {
        if (block.cone() != Cone.HERM) {
            return Matrices.of(block.size(), (i, j) -> rows.apply(Block.entry(i, j)));
        }
        int n = block.size();
        return Matrices.of(2 * n, (a, b) -> {
            int i = a % n;
            int j = b % n;
            int real = Math.max(i, j) * Math.max(i, j) + 2 * Math.min(i, j);
            if ((a < n) == (b < n)) {
                return rows.apply(real);
            }
            // X + iY stands as [X −Y; Y X], and Y is skew.
            Algebraic imaginary = i == j ? Matrices.ZERO : rows.apply(real + 1);
            return (i < j) == (a >= n) ? imaginary : imaginary.negate();
        });
    }
}
