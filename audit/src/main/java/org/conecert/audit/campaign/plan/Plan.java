package org.conecert.audit.campaign.plan;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.conecert.io.fault.Messages;
import org.conecert.io.number.NumberPrinter;
import org.conecert.model.Ratio;
import org.conecert.model.Reading;
import org.jspecify.annotations.Nullable;

/**
 * All that decides a campaign's results. Once it is stored, it changes only by gaining solvers.
 *
 * @param nearby the distance that parts fragile from firm; null for each solver's own
 * @param timeLimit for one run of a solver
 * @param proofLimit for one judgement
 * @param shrink how many smaller problems may be tried in vain for one finding
 * @param directory where the campaign was started, from its folder
 */
public record Plan(
        List<ProblemRef> problems,
        List<NamedSolver> solvers,
        Ratio tolerance,
        @Nullable Ratio nearby,
        Duration timeLimit,
        Duration proofLimit,
        int shrink,
        Reading reading,
        String directory) {

    /** Throws {@link IllegalArgumentException} with a message for the user. */
    public Plan {
        problems = List.copyOf(problems);
        solvers = List.copyOf(solvers);
        require(!problems.isEmpty(), "a campaign needs problems: name files or folders, or give --generate");
        require(!solvers.isEmpty(), "a campaign needs a --solver");
        require(tolerance.signum() >= 0, "--tolerance cannot be negative");
        require(nearby == null || nearby.signum() >= 0, "--nearby cannot be negative");
        require(shrink >= 0, "--shrink cannot be negative");
        require(timeLimit.toNanos() > 0 && proofLimit.toNanos() > 0, "a time limit must be positive");
        Set<String> slugs = new HashSet<>();
        for (NamedSolver solver : solvers) {
            require(
                    slugs.add(solver.slug()),
                    "two solvers are called " + Messages.quote(solver.name())
                            + "; tell them apart with --solver NAME=COMMAND");
        }
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    /** How another plan departs from this one, in words. Empty if it would give the same results, and perhaps more solvers'. */
    public List<String> differences(Plan other) {
        List<String> found = new ArrayList<>();
        if (!other.solvers.containsAll(solvers)) {
            compare(found, "--solver", solverText(), other.solverText());
        }
        compare(
                found,
                "--nearby",
                Objects.toString(nearbyText(), "not given"),
                Objects.toString(other.nearbyText(), "not given"));
        compare(found, "--tolerance", toleranceText(), other.toleranceText());
        compare(found, "--time-limit", seconds(timeLimit), seconds(other.timeLimit));
        compare(found, "--proof-limit", seconds(proofLimit), seconds(other.proofLimit));
        compare(found, "--shrink", shrink, other.shrink);
        compare(found, "--numbers", numbersText(), other.numbersText());
        compare(found, "--relax", reading.relaxed(), other.reading.relaxed());
        compare(found, "the number of problems", problems.size(), other.problems.size());
        for (int k = 0; k < Math.min(problems.size(), other.problems.size()); k++) {
            ProblemRef was = problems.get(k);
            ProblemRef is = other.problems.get(k);
            if (!was.equals(is)) {
                found.add(
                        was.name().equals(is.name())
                                ? "the file " + was.name() + " has changed or moved"
                                : "problem " + (k + 1) + " was " + was.name() + " and is now " + is.name());
                break;
            }
        }
        return found;
    }

    private static void compare(List<String> found, String what, Object was, Object is) {
        if (!Objects.equals(was, is)) {
            found.add(what + " was " + was + " and is now " + is);
        }
    }

    private List<String> solverText() {
        return solvers.stream()
                .map(one -> one.name().equals(one.command()) ? one.name() : one.name() + "=" + one.command())
                .toList();
    }

    public String toleranceText() {
        return new NumberPrinter().decimalIfPossible(tolerance.reduced());
    }

    public static String seconds(Duration duration) {
        return BigDecimal.valueOf(duration.toNanos(), 9).stripTrailingZeros().toPlainString();
    }

    public String numbersText() {
        return reading.numbers().name().toLowerCase(Locale.ROOT);
    }

    public @Nullable String nearbyText() {
        return nearby == null ? null : new NumberPrinter().decimalIfPossible(nearby.reduced());
    }

    /** With those of these solvers that it lacks, after its own. */
    public Plan with(List<NamedSolver> more) {
        return new Plan(
                problems,
                Stream.concat(solvers.stream(), more.stream()).distinct().toList(),
                tolerance,
                nearby,
                timeLimit,
                proofLimit,
                shrink,
                reading,
                directory);
    }
}
