package org.conecert.search.newton;

import org.conecert.certificate.Side;

/** The multiple of a direction at which each side meets the cone's boundary; infinite if it never does. */
public record StepLimits(double primal, double dual) {
    public double of(Side side) {
        return side == Side.PRIMAL ? primal : dual;
    }
}
