package org.conecert.audit;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.model.Reading;
import org.conecert.solver.Settings;
import org.jspecify.annotations.Nullable;

/** How strictly to judge, and for how long. Immutable: each {@code with} method returns a changed copy. */
public final class AuditSettings {
    /** The usual tolerance, the primal side, decimal numbers, every processor and no time limit on the proof. */
    public static final AuditSettings DEFAULT = new AuditSettings(Settings.DEFAULT, null, null, Reading.DEFAULT);

    private final Settings proof;
    private final @Nullable Ratio tolerance;
    private final @Nullable Ratio nearby;
    private final Reading reading;

    private AuditSettings(Settings proof, @Nullable Ratio tolerance, @Nullable Ratio nearby, Reading reading) {
        this.nearby = nearby;
        this.proof = proof;
        this.tolerance = tolerance;
        this.reading = reading;
    }

    /**
     * A claimed value v may be off by this times max(1, |v|). Without it, a published value may be off by one unit of
     * its last digit, and a solver's tolerance is 1e-5.
     */
    public AuditSettings withTolerance(Ratio value) {
        if (value.signum() < 0) {
            throw new IllegalArgumentException("the tolerance cannot be negative");
        }
        return new AuditSettings(proof, value, nearby, reading);
    }

    /**
     * The distance that parts a fragile verdict from a firm one. Without it, it is 1e-7 for a published value. For a solver
     * it is ten times the feasibility tolerance that it ran with, or the audit's tolerance where that is unknown.
     */
    public AuditSettings withNearby(Ratio distance) {
        if (distance.signum() < 0) {
            throw new IllegalArgumentException("a distance cannot be negative");
        }
        return new AuditSettings(proof, tolerance, distance, reading);
    }

    /** A published value is confirmed if it is the optimum of any of these. A solver's result names its own sides. */
    public AuditSettings withSides(Side first, Side... more) {
        return new AuditSettings(proof.withSides(first, more), tolerance, nearby, reading);
    }

    /** It holds for the other solver's run, which otherwise gets an hour, and then again for the proof. */
    public AuditSettings withTimeLimit(Duration value) {
        return new AuditSettings(proof.withTimeLimit(value), tolerance, nearby, reading);
    }

    public AuditSettings withThreads(int value) {
        return new AuditSettings(proof.withThreads(value), tolerance, nearby, reading);
    }

    /** How a problem that is given as a file becomes a model. */
    public AuditSettings withReading(Reading value) {
        return new AuditSettings(proof, tolerance, nearby, value);
    }

    public Optional<Ratio> tolerance() {
        return Optional.ofNullable(tolerance);
    }

    public Optional<Ratio> nearby() {
        return Optional.ofNullable(nearby);
    }

    public List<Side> sides() {
        return proof.sides();
    }

    public Optional<Duration> timeLimit() {
        return proof.timeLimit();
    }

    public int threads() {
        return proof.threads();
    }

    public Reading reading() {
        return reading;
    }
}
