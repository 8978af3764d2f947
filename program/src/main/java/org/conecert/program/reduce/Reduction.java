package org.conecert.program.reduce;

import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.program.Program;

/** A program made from another, and the map from its vectors back to the other's. */
public sealed interface Reduction
        permits Dualization, EquationsSolved, Independence, Restriction, RowMap, SlackRow, ChangeOfUnits {
    Program program();

    /** The new program's name for a side of the old one, and the reverse. */
    default Side rename(Side side) {
        return side;
    }

    /**
     * The vector in the old program.
     *
     * @param side the vector's side in the new program
     * @param direction whether it solves the equations with b = 0 and c = 0, as a chain's vectors do
     */
    Ratio[] lift(Side side, Ratio[] vector, boolean direction);
}
