package org.conecert.solver.control;

/** Notices when a quantity that should keep falling has not halved for a while. */
public final class Stall {
    private final int patience;
    private double best = Double.POSITIVE_INFINITY;
    private int waited;

    public Stall(int patience) {
        this.patience = patience;
    }

    /** Takes the quantity's logarithm after one more step. */
    public boolean stalled(double logarithm) {
        if (logarithm < best - Math.log(2)) {
            best = logarithm;
            waited = 0;
        }
        return waited++ >= patience;
    }

    public void reset() {
        best = Double.POSITIVE_INFINITY;
        waited = 0;
    }
}
