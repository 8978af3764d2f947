package org.conecert.search.newton;

import org.conecert.certificate.Side;
import org.conecert.numerics.real.Reals;

/**
 * A solution of the Newton equations.
 *
 * @param slack the scaled move of s, Gᵀds
 * @param dual the scaled move of y, G⁻¹dy
 */
public record Direction(Reals dx, Reals ds, Reals slack, Reals dual) {
    /**
     * A direction after iterative refinement.
     *
     * @param error the square of the scaled error that is left, in units of μ
     */
    public record Refined(Direction direction, Reals dy, double error) {}

    public Reals scaled(Side side) {
        return side == Side.PRIMAL ? slack : dual;
    }
}
