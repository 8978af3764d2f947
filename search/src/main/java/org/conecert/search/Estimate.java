package org.conecert.search;

import org.conecert.certificate.Side;
import org.conecert.numerics.real.Reals;

/**
 * A floating-point vector of one side that is believed to be feasible.
 *
 * @param vector an x, or a y by the program's rows; in a quadratic program, w follows y
 * @param freedom how far each entry can move before the point leaves the cone, about; infinite if it never does
 */
public record Estimate(Side side, Reals vector, double[] freedom) {}
