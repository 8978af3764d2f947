package org.conecert.check;

import org.conecert.certificate.Side;
import org.conecert.model.Model;
import org.conecert.model.Ratio;

/** The verdicts on claims about a changed model. They say nothing of the model that was checked. */
public final class NearbyReport {
    private final Distance distance;
    private final Model model;
    private final Report report;

    NearbyReport(Distance distance, Model model, Report report) {
        this.distance = distance;
        this.model = model;
        this.report = report;
    }

    /** From the model that was checked. */
    public Distance distance() {
        return distance;
    }

    /** The changed model. */
    public Model model() {
        return model;
    }

    /** About {@link #model}. */
    public Report report() {
        return report;
    }

    /** What is proved about one side of the changed model. */
    public Conclusion conclusion(Side side) {
        return Conclusion.of(model, side, report.accepted());
    }

    /** Whether there is a claim, every claim holds, and the changed model is within this distance. */
    public boolean provesWithin(Ratio limit) {
        return report.valid() && distance.isWithin(limit);
    }
}
