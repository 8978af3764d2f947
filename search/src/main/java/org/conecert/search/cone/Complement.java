package org.conecert.search.cone;

import java.util.ArrayList;
import java.util.List;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;

/** An orthonormal basis of the complement of a few independent vectors, by Householder's reflections. */
final class Complement {
    /** Each v stands for I − v vᵀ. Together they take the k-th vector into the span of the first k + 1 unit vectors. */
    private final List<Reals> reflections = new ArrayList<>();

    Complement(List<Reals> vectors) {
        for (Reals vector : vectors) {
            int k = reflections.size();
            Reals v = vector.copy();
            for (int i = 0; i < k; i++) {
                reflect(i, v);
            }
            v.slice(0, k).fill(0);
            Real norm = v.dot(v).sqrt();
            norm = v.get(k).signum() < 0 ? norm.negate() : norm;
            v.add(k, norm);
            reflections.add(
                    v.scale(v.arithmetic().of(1).over(norm.times(v.get(k)).sqrt())));
        }
    }

    private void reflect(int k, Reals x) {
        x.addScaled(reflections.get(k).dot(x).negate(), reflections.get(k));
    }

    /** @param j at least the number of vectors, and below their length */
    Reals basisVector(int j) {
        Reals x = reflections.get(0).copy().fill(0);
        x.set(j, 1);
        for (int k = reflections.size() - 1; k >= 0; k--) {
            reflect(k, x);
        }
        return x;
    }
}
