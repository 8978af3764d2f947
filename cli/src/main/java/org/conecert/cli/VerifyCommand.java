package org.conecert.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.conecert.certificate.Side;
import org.conecert.check.Conclusion;
import org.conecert.check.NearbyReport;
import org.conecert.check.Report;
import org.conecert.io.InputException;
import org.conecert.model.Model;
import org.conecert.model.Numbers;
import org.conecert.model.Ratio;
import org.conecert.model.Reading;
import org.conecert.verify.Expectation;
import org.conecert.verify.Request;
import org.conecert.verify.TimeLimit;
import org.conecert.verify.Verification;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = {
            "Check a certificate in exact arithmetic.",
            "It says what the certificate proves, or which condition fails where. The problem is read as the"
                    + " certificate's members numbers and relaxed say. With --expect, --numbers or --relax, that must"
                    + " be the problem that solve would read with the same flags.%n"
        },
        footer = "%nExample:%n  conecert verify examples/depot.cbf depot.cert.json")
final class VerifyCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "PROBLEM", description = Problem.HELP)
    Path problemPath = Path.of("");

    @Parameters(index = "1", paramLabel = "CERTIFICATE", description = "A certificate for it, gzipped or not.")
    Path certificatePath = Path.of("");

    @Option(
            names = "--expect",
            order = 10,
            paramLabel = "STATUS",
            description = "Exit with 1 unless this is proved: optimal, infeasible, unbounded, strictly-feasible,"
                    + " feasible-no-interior, feasible or bounded.")
    Expectation.@Nullable Status expected;

    @Option(
            names = "--gap",
            order = 11,
            paramLabel = "GAP",
            description = "With --expect: the widest relative enclosure that counts as optimal. Default: 1e-7.")
    @Nullable
    Ratio gap;

    @Option(
            names = "--side",
            order = 12,
            paramLabel = "SIDE",
            description = "With --expect: the side that must have that status. primal (default), dual or both.")
    SolveOptions.@Nullable Sides sides;

    @Option(
            names = "--numbers",
            order = 13,
            paramLabel = "KIND",
            description = "decimal or binary64: how you read the problem's numbers.")
    @Nullable
    Numbers numbers;

    @Option(names = "--relax", order = 14, description = "You read the problem without its integrality marks.")
    boolean relax;

    @Option(
            names = "--nearby",
            order = 15,
            paramLabel = "D",
            description = "Accept claims about a problem within this distance in place of claims about the file.")
    @Nullable
    Ratio nearby;

    @Option(names = "--time-limit", order = 16, paramLabel = "SECONDS", description = "Stop then, with exit code 3.")
    @Nullable
    Duration timeLimit;

    @Option(
            names = "--no-hints",
            order = 17,
            description = "Decide matrices by exact elimination alone: less code runs, far more slowly.")
    boolean noHints;

    @Option(
            names = "--proved",
            order = 18,
            description = "Decide by the checker that is proved correct in Coq. make -C proofs builds it.")
    boolean proved;

    @Override
    Outcome run(Console console) throws InputException {
        Stopwatch watch = new Stopwatch();
        Request request = request();
        ProvedVerification inCoq = proved ? new ProvedVerification() : null;
        Verification result = TimeLimit.run(request, timeLimit, warning -> console.remark("warning: " + warning))
                .orElse(null);
        if (result == null) {
            Json json = new Json()
                    .put("status", Verification.Status.UNDECIDED.label())
                    .put("claims", List.of())
                    .put("sides", new Json())
                    .put("certificate", certificatePath)
                    .put("problem", new Json().put("path", problemPath))
                    .put("notes", List.of(TimeLimit.sentence(request)))
                    .put("seconds", watch.json());
            return new Outcome(Exit.UNDECIDED, List.of(TimeLimit.sentence(request)), json);
        }
        watch.add("reading", watch.elapsed().minus(result.checking()));
        watch.add("checking", result.checking());
        Outcome plain = new Outcome(Exit.of(result.exitCode()), result.lines(), json(result));
        Outcome outcome = inCoq == null ? plain : inCoq.decide(result, plain, watch, timeLimit);
        outcome.json().put("seconds", watch.json());
        return outcome;
    }

    private Request request() {
        if (expected == null && (gap != null || sides != null)) {
            throw new UsageException("--gap and --side need --expect");
        }
        if ((gap != null && gap.signum() < 0) || (nearby != null && nearby.signum() < 0)) {
            throw new UsageException("--gap and --nearby cannot be negative");
        }
        List<Side> asked = switch (sides == null ? SolveOptions.Sides.PRIMAL : sides) {
            case PRIMAL -> List.of(Side.PRIMAL);
            case DUAL -> List.of(Side.DUAL);
            case BOTH -> List.of(Side.values());
        };
        return new Request(
                problemPath,
                certificatePath,
                !noHints,
                expected == null && numbers == null && !relax
                        ? null
                        : new Reading(numbers == null ? Numbers.DECIMAL : numbers, relax),
                nearby,
                expected == null ? null : new Expectation(expected, gap == null ? Expectation.USUAL_GAP : gap, asked));
    }

    private Json json(Verification result) {
        boolean valid = result.status() == Verification.Status.VALID;
        Model model = result.file().model();
        Json json = findings(new Json().put("status", result.status().label()), model, result.report(), valid);
        NearbyReport changed = result.report().nearby();
        if (changed != null) {
            Json apart = new Json().put("distance", changed.distance()).put("accepted", result.acceptsNearby());
            json.put("nearby", findings(apart, changed.model(), changed.report(), valid));
        }
        if (expected != null) {
            json.put("expected", new Json().put("status", expected.label()).put("proved", result.provesExpected()));
        }
        return json.put("certificate", certificatePath)
                .put(
                        "problem",
                        new Problem(problemPath, model.reading(), result.file())
                                .json()
                                .put("sha256", result.sha256()));
    }

    /** An invalid certificate concludes nothing, even where some of its claims hold. */
    private static Json findings(Json json, Model model, Report report, boolean valid) {
        Json sides = new Json();
        for (Side side : valid ? List.of(Side.values()) : List.<Side>of()) {
            sides.put(side.label(), Findings.json(Conclusion.of(model, side, report.accepted())));
        }
        return json.put("claims", report.verdicts().stream().map(Findings::json).toList())
                .put("sides", sides);
    }
}
