package org.conecert.experiments;

/** A statement of the form value ≤ bound, and how it has fared. One that was never tried has not held. */
public final class TestedBound {
    /** The share of a bound that rounding error may add to it. */
    static final double SLACK = 1e-9;

    /** Whose statement it is. */
    public enum Origin {
        /** The paper's, corrected where it needs to be. */
        PAPER("paper"),
        /** Conecert's own, about the long step. */
        OURS("conecert"),
        /** The paper's as printed, where it is known to be wrong. */
        MISPRINT("as-printed");

        private final String label;

        Origin(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    private final Origin origin;
    private final String source;
    private final String statement;
    private long cases;
    private long failures;
    private double tightness;

    TestedBound(Origin origin, String source, String statement) {
        this.origin = origin;
        this.source = source;
        this.statement = statement;
    }

    static TestedBound ofPaper(String source, String statement) {
        return new TestedBound(Origin.PAPER, source, statement);
    }

    /** Tries one case, and returns whether it held. A NaN fails, and so does a bound that is not positive. */
    boolean atMost(double value, double bound) {
        double ratio = bound > 0 && !Double.isNaN(value / bound) ? value / bound : Double.POSITIVE_INFINITY;
        boolean holds = ratio <= 1 + SLACK;
        cases++;
        failures += holds ? 0 : 1;
        tightness = Math.max(tightness, ratio);
        return holds;
    }

    public Origin origin() {
        return origin;
    }

    public String source() {
        return source;
    }

    public String statement() {
        return statement;
    }

    public long cases() {
        return cases;
    }

    public long failures() {
        return failures;
    }

    /** The largest value/bound met. */
    public double tightness() {
        return tightness;
    }

    public boolean held() {
        return cases > 0 && failures == 0;
    }

    public String result() {
        return held() ? "held" : "failed";
    }

    /** Whether this claim fails the whole reproduction. A misprint is expected to fail. */
    public boolean refutes() {
        return origin != Origin.MISPRINT && !held();
    }
}
