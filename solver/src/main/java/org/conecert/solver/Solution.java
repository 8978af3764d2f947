package org.conecert.solver;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Side;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/** The immutable result of a run. Every status in it follows from claims that the checker has accepted. */
public final class Solution {
    private final List<Answer> answers;
    private final @Nullable Certificate certificate;
    private final Model model;
    private final Ratio distance;
    private final @Nullable Solution nearby;
    private final List<String> notes;
    private final Map<String, Long> counts;
    private final Map<String, Duration> times;

    Solution(
            List<Answer> answers,
            @Nullable Certificate certificate,
            Model model,
            Ratio distance,
            @Nullable Solution nearby,
            List<String> notes,
            Map<String, Long> counts,
            Map<String, Duration> times) {
        this.answers = List.copyOf(answers);
        this.certificate = certificate;
        this.model = model;
        this.distance = distance;
        this.nearby = nearby;
        this.notes = List.copyOf(notes);
        this.counts = Collections.unmodifiableMap(new LinkedHashMap<>(counts));
        this.times = Collections.unmodifiableMap(new LinkedHashMap<>(times));
    }

    /** One for each side that was asked for, the primal first. */
    public List<Answer> answers() {
        return answers;
    }

    /**
     * What is proved about one side.
     *
     * @throws IllegalArgumentException if it was not asked for
     */
    public Answer answer(Side side) {
        return answers.stream()
                .filter(answer -> answer.side() == side)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the " + side.label() + " side was not asked for; see Settings.withSides"));
    }

    /** The status of the first answer. */
    public Status status() {
        return answers.get(0).status();
    }

    /** Whether every side that was asked for is decided. */
    public boolean decided() {
        return answers.stream().allMatch(answer -> answer.status().decided());
    }

    /** The model that the answers are about: the one given, unless the settings allowed a nearby or snapped one. */
    public Model model() {
        return model;
    }

    /** How far {@link #model} is from the one given, rounded up. */
    public Ratio distance() {
        return distance;
    }

    /**
     * The answer to a nearby problem, if the data look rounded and this answer hangs on that, or was not reached. Its
     * certificate stands alone, and is also the nearby part of this one's.
     */
    public Optional<Solution> nearby() {
        return Optional.ofNullable(nearby);
    }

    /** For the model that was given, to which it states any change. Empty when nothing was proved of {@link #model}. */
    public Optional<Certificate> certificate() {
        return Optional.ofNullable(certificate);
    }

    /** Sentences on the run: why it stopped short, and how its counts compare with the paper's bounds. */
    public List<String> notes() {
        return notes;
    }

    /** Counts of the work done, such as steps and rescalings. The keys depend on the engine. */
    public Map<String, Long> counts() {
        return counts;
    }

    /** The time spent in {@code search}, {@code rounding} and {@code checking}. */
    public Map<String, Duration> times() {
        return times;
    }
}
