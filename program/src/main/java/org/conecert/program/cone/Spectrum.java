package org.conecert.program.cone;

import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.Reals;

/**
 * A floating-point view of an interior point.
 *
 * @param values positive quantities, some of which vanish on each proper face: for a symmetric cone, the eigenvalues
 * @param vectors as rows, the directions from which a face is read off: for a matrix, the eigenvectors in the values'
 *     order
 */
public record Spectrum(double[] values, Matrix vectors) {
    /** For a cone whose faces the values alone decide. */
    static Spectrum of(Reals values) {
        return new Spectrum(values.toDoubles(), Matrix.zeros(values.arithmetic(), 0, 0));
    }
}
