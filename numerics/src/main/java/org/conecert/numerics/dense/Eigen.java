package org.conecert.numerics.dense;

import org.conecert.numerics.real.Reals;

/** The eigenvalues of a symmetric matrix, ascending, and orthonormal eigenvectors as the columns of a matrix. */
public record Eigen(Reals values, Matrix vectors) {}
