/**
 * The checker's exact linear algebra, and its test of whether a matrix is positive semidefinite. Internal, and trusted.
 * Start at {@link org.conecert.check.matrix.Semidefinite}.
 */
package org.conecert.check.matrix;
