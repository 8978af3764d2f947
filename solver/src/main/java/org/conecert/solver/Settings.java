package org.conecert.solver;

import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.jspecify.annotations.Nullable;

/** What to prove, and how. Immutable: each {@code with} method returns a changed copy. */
public final class Settings {
    /** The primal side, a gap of 1e-7, the fast engine, every processor and no time limit. */
    public static final Settings DEFAULT = new Settings();

    private Set<Side> sides = EnumSet.of(Side.PRIMAL);
    private boolean feasibility;
    private Ratio gap = Ratio.of(1, 10_000_000);
    private Engine engine = Engine.FAST;
    private Procedure procedure = Procedure.SMOOTH;
    private @Nullable Duration timeLimit;
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable Ratio nearby;
    private boolean snap;
    private Map<Side, SparseVector> start = Map.of();
    private boolean exactPoints;

    private Settings() {}

    private Settings with(Consumer<Settings> change) {
        Settings copy = new Settings();
        copy.sides = sides;
        copy.feasibility = feasibility;
        copy.gap = gap;
        copy.engine = engine;
        copy.procedure = procedure;
        copy.timeLimit = timeLimit;
        copy.threads = threads;
        copy.nearby = nearby;
        copy.snap = snap;
        copy.start = start;
        copy.exactPoints = exactPoints;
        change.accept(copy);
        return copy;
    }

    public Settings withSides(Side first, Side... more) {
        return with(copy -> copy.sides = EnumSet.of(first, more));
    }

    /** Asks whether the sides are feasible, and ignores the optimum. */
    public Settings withFeasibility(boolean value) {
        return with(copy -> copy.feasibility = value);
    }

    /** The largest (upper − lower) / max(1, (|upper| + |lower|)/2) that counts as optimal; 0 asks for the optimum. */
    public Settings withGap(Ratio value) {
        require(value.signum() >= 0, "the gap cannot be negative");
        return with(copy -> copy.gap = value);
    }

    /**
     * Lets any problem within this distance be answered in the model's place. That needs no exact solve, and gives the
     * answer that a careful floating-point solver would. A distance of 0 asks for the model's own answer and no other.
     */
    public Settings withNearby(Ratio distance) {
        require(distance.signum() >= 0, "the distance cannot be negative");
        return with(copy -> copy.nearby = distance);
    }

    /** First replaces each number that is a short fraction but for rounding by that fraction. */
    public Settings withSnap(boolean value) {
        return with(copy -> copy.snap = value);
    }

    /**
     * Writes every point of the certificate exactly and in full, never with a radius or a Gram part. That can take far more
     * time and space, and keeps to format 1 where the model allows.
     */
    public Settings withExactPoints(boolean value) {
        return with(copy -> copy.exactPoints = value);
    }

    /**
     * Begins from another solver's x (primal) or y (dual). Give both for an optimum, or the ray alone for infeasibility. A
     * start that does not help costs a little time and nothing else.
     */
    public Settings withStart(Side side, SparseVector vector) {
        Map<Side, SparseVector> vectors = new EnumMap<>(Side.class);
        vectors.putAll(start);
        vectors.put(side, vector);
        return with(copy -> copy.start = vectors);
    }

    public Settings withEngine(Engine value) {
        return with(copy -> copy.engine = value);
    }

    public Settings withProcedure(Procedure value) {
        return with(copy -> copy.procedure = value);
    }

    public Settings withTimeLimit(Duration value) {
        require(!value.isNegative() && !value.isZero(), "the time limit must be positive");
        return with(copy -> copy.timeLimit = value);
    }

    public Settings withThreads(int value) {
        require(value >= 1, "at least one thread is needed");
        return with(copy -> copy.threads = value);
    }

    /** The primal comes first. */
    public List<Side> sides() {
        return List.copyOf(sides);
    }

    public boolean feasibility() {
        return feasibility;
    }

    public Ratio gap() {
        return gap;
    }

    public Optional<Ratio> nearby() {
        return Optional.ofNullable(nearby);
    }

    public boolean snap() {
        return snap;
    }

    public boolean exactPoints() {
        return exactPoints;
    }

    public Optional<SparseVector> start(Side side) {
        return Optional.ofNullable(start.get(side));
    }

    public Engine engine() {
        return engine;
    }

    public Procedure procedure() {
        return procedure;
    }

    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    public int threads() {
        return threads;
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
