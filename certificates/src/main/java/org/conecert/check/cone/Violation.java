package org.conecert.check.cone;

/** A condition of a claim that does not hold, or that the checker could not settle within its limits. */
public final class Violation extends Exception {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final boolean undecided;

    public Violation(String reason) {
        this(reason, false);
    }

    private Violation(String reason, boolean undecided) {
        super(reason, null, false, false);
        this.reason = reason;
        this.undecided = undecided;
    }

    /** The condition may be true or false. */
    public static Violation pastLimit(String reason) {
        return new Violation(reason, true);
    }

    public String reason() {
        return reason;
    }

    public boolean undecided() {
        return undecided;
    }

    public Violation in(String place) {
        return new Violation(place + ": " + reason, undecided);
    }
}
