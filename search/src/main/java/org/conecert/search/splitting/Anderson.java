package org.conecert.search.splitting;

import java.util.ArrayList;
import java.util.List;
import org.conecert.numerics.dense.CholeskyFactor;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Reals;
import org.jspecify.annotations.Nullable;

/** Anderson's acceleration of a fixed-point iteration v ← v + r(v): the mix of recent steps whose residual is least. */
final class Anderson {
    private static final int MEMORY = 12;
    private static final double REGULARIZATION = 1e-10;

    private final List<Reals> residualChanges = new ArrayList<>();
    private final List<Reals> imageChanges = new ArrayList<>();
    private final double[][] products = new double[MEMORY][MEMORY];
    private @Nullable Reals lastImage;
    private @Nullable Reals lastResidual;
    private int added;

    void forget() {
        residualChanges.clear();
        imageChanges.clear();
        lastImage = null;
        added = 0;
    }

    /** The next point, given this one's image v + r and its residual r. */
    Reals next(Reals image, Reals residual) {
        if (lastImage != null && lastResidual != null) {
            remember(image.copy().addScaled(-1, lastImage), residual.copy().addScaled(-1, lastResidual));
        }
        lastImage = image;
        lastResidual = residual;
        int count = residualChanges.size();
        Matrix gram = Matrix.zeros(Arithmetic.DOUBLE, count, count);
        for (int at = 0; at < count * count; at++) {
            int i = at / count;
            gram.entries().set(at, products[i][at % count] * (i == at % count ? 1 + REGULARIZATION : 1));
        }
        CholeskyFactor factor = count == 0 ? null : CholeskyFactor.of(gram);
        Reals next = image.copy();
        if (factor != null) {
            Matrix inverse = factor.inverse();
            Reals along = Reals.over(residualChanges.stream()
                    .mapToDouble(change -> change.dot(residual).toDouble())
                    .toArray());
            for (int i = 0; i < count; i++) {
                next.addScaled(inverse.row(i).dot(along).negate(), imageChanges.get(i));
            }
        }
        return next;
    }

    private void remember(Reals imageChange, Reals residualChange) {
        int slot = added++ % MEMORY;
        if (slot == residualChanges.size()) {
            imageChanges.add(imageChange);
            residualChanges.add(residualChange);
        }
        imageChanges.set(slot, imageChange);
        residualChanges.set(slot, residualChange);
        for (int i = 0; i < residualChanges.size(); i++) {
            products[slot][i] = residualChange.dot(residualChanges.get(i)).toDouble();
            products[i][slot] = products[slot][i];
        }
    }
}
