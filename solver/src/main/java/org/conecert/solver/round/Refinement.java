package org.conecert.solver.round;

import java.util.Arrays;
import org.conecert.model.Ratio;
import org.conecert.numerics.real.Reals;
import org.conecert.search.Estimate;
import org.conecert.search.FactoredIterate;
import org.conecert.solver.control.Control;
import org.conecert.solver.control.Tuning;

/**
 * A vector of decimals that comes ever nearer to a solution of its side's equations. The residual is exact and each
 * correction is in floating point, so the search's own arithmetic gives any number of digits.
 */
final class Refinement {
    private final Estimate estimate;
    private final FactoredIterate origin;
    private final int[] tightRows;
    private final Equations equations;
    private final Control control;
    private final Decimals decimals = new Decimals();
    private Ratio[] point;
    private Ratio[] corrected;
    private int spareDigits;

    Refinement(Estimate estimate, FactoredIterate origin, Equations equations, int[] tightRows, Control control) {
        this.estimate = estimate;
        this.origin = origin;
        this.equations = equations;
        this.tightRows = tightRows;
        this.control = control;
        point = new Ratio[0];
        corrected = point;
        spareDigits = Tuning.SPARE_DIGITS + Decimals.places(1 / Math.sqrt(estimate.freedom().length));
    }

    Ratio[] point() {
        return point;
    }

    /** The point with one more correction, whose length is about its distance from a solution. */
    Ratio[] corrected() {
        return corrected;
    }

    /** Goes on until a correction is no longer than this. False if the corrections stop shrinking first, or lead to no solution. */
    boolean within(double distance) {
        int places = Decimals.places(distance) + spareDigits;
        Ratio[] zeros = new Ratio[estimate.freedom().length];
        Arrays.fill(zeros, Ratio.ZERO);
        point = point.length == 0 ? plus(zeros, estimate.vector(), places) : corrected;
        double least = Double.POSITIVE_INFINITY;
        for (int stalls = 0; stalls <= Tuning.REFINEMENT_STALLS; ) {
            control.check();
            Ratio[] residual = equations.residual(point);
            Reals move = origin.correction(estimate.side(), tightRows, residual).move();
            double length = length(move);
            if (!Double.isFinite(length)) {
                return false;
            }
            if (length > least / 2) {
                // Ill-conditioned equations magnify the error of the last place.
                stalls++;
                spareDigits += Tuning.SPARE_DIGITS;
                places += Tuning.SPARE_DIGITS;
            }
            least = Math.min(least, length);
            corrected = plus(point, move, places);
            if (length <= distance) {
                // On a face that was guessed wrongly the corrections die out too, but the residual stays.
                return equations.canBeMet(residual, 2 * distance);
            }
            point = corrected;
        }
        return false;
    }

    private double length(Reals move) {
        double length = 0;
        for (int i = 0; i < move.size(); i++) {
            length = estimate.freedom()[i] > 0 ? Math.hypot(length, move.getDouble(i)) : length;
        }
        return length;
    }

    /** An entry with no freedom stays 0. */
    private Ratio[] plus(Ratio[] vector, Reals move, int places) {
        Ratio[] sum = new Ratio[vector.length];
        Arrays.setAll(
                sum, i -> estimate.freedom()[i] > 0 ? vector[i].plus(decimals.round(move, i, places)) : vector[i]);
        return sum;
    }
}
