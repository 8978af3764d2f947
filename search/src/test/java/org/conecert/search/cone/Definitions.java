package org.conecert.search.cone;

import java.util.Arrays;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.Reals;

/** Each cone's barrier and Jordan product as a textbook gives them, on vectors as the search stores them. */
final class Definitions {
    private Definitions() {}

    /** It is not finite outside the interior. */
    static double barrier(Block block, double[] v) {
        return switch (block.cone()) {
            case NONNEG -> -Arrays.stream(v).map(Math::log).sum();
            case SOC -> -(Math.log(v[0] - norm(v, 1)) + Math.log(v[0] + norm(v, 1))) / 2;
            case PSD -> -logDeterminant(v.clone(), block.size());
            case EXP -> -Math.log(v[1] * Math.log(v[0] / v[1]) - v[2]) - Math.log(v[0]) - Math.log(v[1]);
            case POW -> {
                double log = 0;
                double rest = 0;
                for (int i = 0; i < block.alpha().size(); i++) {
                    log += block.alpha().get(i).toDouble() * Math.log(v[i]);
                    rest += (1 - block.alpha().get(i).toDouble()) * Math.log(v[i]);
                }
                yield -Math.log(Math.exp(2 * log)
                                - Math.pow(norm(v, block.alpha().size()), 2))
                        - rest;
            }
            default -> throw new IllegalArgumentException(block.toString());
        };
    }

    static boolean interior(Block block, Side side, Reals v) {
        double[] y = v.toDoubles();
        if (side == Side.DUAL && block.cone() == Cone.EXP) {
            return y[2] < 0 && y[0] > -y[2] * Math.exp(y[1] / y[2] - 1);
        }
        for (int i = 0; side == Side.DUAL && i < block.alpha().size(); i++) {
            y[i] /= block.alpha().get(i).toDouble();
        }
        return Double.isFinite(barrier(block, y));
    }

    private static double norm(double[] v, int from) {
        return Math.sqrt(Arrays.stream(v, from, v.length).map(x -> x * x).sum());
    }

    private static double logDeterminant(double[] a, int order) {
        double sum = 0;
        for (int k = 0; k < order; k++) {
            sum += Math.log(a[k * order + k]);
            for (int i = k + 1; i < order; i++) {
                for (int j = k + 1; j < order; j++) {
                    a[i * order + j] -= a[i * order + k] * a[k * order + j] / a[k * order + k];
                }
            }
        }
        return sum;
    }

    static Reals jordanProduct(Block block, Reals a, Reals b) {
        return switch (block.cone()) {
            case NONNEG -> a.copy().multiply(b);
            case SOC -> {
                Reals product = a.copy().scale(b.get(0)).addScaled(a.get(0), b);
                product.set(0, a.dot(b));
                yield product;
            }
            case PSD ->
                Matrix.over(a, block.size(), block.size())
                        .times(Matrix.over(b, block.size(), block.size()))
                        .symmetrize()
                        .entries();
            default -> throw new IllegalArgumentException(block.toString());
        };
    }
}
