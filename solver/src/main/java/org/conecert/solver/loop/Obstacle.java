package org.conecert.solver.loop;

import org.conecert.certificate.Side;
import org.conecert.solver.control.Tuning;

/** Why the default engine left a side undecided. Each says what was observed and what to try, and guesses no cause. */
enum Obstacle {
    NO_FACE,
    NO_RAY,
    PRECISION,
    RANGE,
    NOT_RECOGNIZED,
    NOT_ATTAINED;

    /** Whether the same search in other units could end otherwise. */
    boolean numerical() {
        return this == NO_FACE || this == PRECISION || this == RANGE;
    }

    /** @param digits the most to which a face was known when its number field was sought, or 0 if none was */
    String sentence(Side side, long digits) {
        String fields = digits == 0
                ? ""
                : " Number fields of degree up to " + Tuning.LARGEST_DEGREE + " were sought, in up to " + digits
                        + " digits.";
        String own = side.label();
        return switch (this) {
            case NO_FACE ->
                "The search for the " + own + " found neither an interior point nor a smaller face that it could prove,"
                        + " with up to " + Tuning.TOP_BITS + " bits." + fields
                        + " If the problem's numbers are rounded, try --snap;"
                        + " --nearby 1e-9 accepts an answer about a problem that close.";
            case NO_RAY ->
                "The " + side.other().label() + " is infeasible, but that proves the " + own + " unbounded only with an"
                        + " improving ray or an interior point, and neither was found. --feasibility shows what is"
                        + " always tight: write that as equations, or try --nearby 1e-9.";
            case PRECISION ->
                "The search for the " + own + " optimum stopped making progress before it reached the gap, with up to "
                        + Tuning.TOP_BITS + " bits. Try a wider --gap, or --nearby 1e-9.";
            case RANGE ->
                "The search for the " + own + " left the range of its floating-point numbers. Try bounds on the"
                        + " variables, or --nearby 1e-9.";
            case NOT_RECOGNIZED ->
                "No exact " + own + " optimum was recognized." + fields
                        + " If the problem's numbers are rounded, try --snap."
                        + " A positive --gap gives an enclosure as narrow as is asked.";
            case NOT_ATTAINED ->
                "No " + own + " point attains the bound, so a gap of 0 cannot be proved. A positive --gap gives an"
                        + " enclosure as narrow as is asked.";
        };
    }
}
