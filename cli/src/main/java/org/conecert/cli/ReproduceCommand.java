package org.conecert.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.conecert.experiments.Reproduction;
import org.conecert.experiments.Setup;
import org.conecert.experiments.TestedBound;
import org.conecert.io.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "reproduce",
        description = {
            "Test the paper's claims by experiment, and write a report.",
            "It writes one self-contained index.html with plots, and the data as CSV. It exits with 1 if a claim"
                    + " fails, other than a known misprint.%n"
        },
        footer = "%nExample:%n  conecert reproduce --seed 1 --out reproduction")
final class ReproduceCommand extends Subcommand {
    private static final long NANOSECONDS = 1_000_000_000;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed gives the same data, timings aside (default: 1).")
    long seed = 1;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder to write in (default: reproduction).")
    Path folder = Path.of("reproduction");

    private final Setup setup;

    ReproduceCommand() {
        this(Setup.FULL);
    }

    ReproduceCommand(Setup setup) {
        this.setup = setup;
    }

    @Override
    Outcome run(Console console) throws InputException {
        Reproduction report = Reproduction.run(
                setup, seed, folder, progress(console), warning -> console.remark("conecert: warning: " + warning));
        List<String> lines = new ArrayList<>();
        List<Json> claims = new ArrayList<>();
        for (TestedBound claim : report.claims()) {
            boolean misprint = claim.origin() == TestedBound.Origin.MISPRINT;
            lines.add(String.format(
                    Locale.ROOT,
                    "%-6s %9.3g  %s%s: %s",
                    claim.result(),
                    claim.tightness(),
                    claim.source(),
                    misprint ? " (a known misprint)" : "",
                    claim.statement()));
            claims.add(new Json()
                    .put("origin", claim.origin().label())
                    .put("source", claim.source())
                    .put("claim", claim.statement())
                    .put("result", claim.result())
                    .put("tightness", Double.isFinite(claim.tightness()) ? claim.tightness() : null)
                    .put("cases", claim.cases())
                    .put("failures", claim.failures()));
        }
        lines.add(0, "result tightness  claim");
        long failed = report.claims().stream().filter(TestedBound::refutes).count();
        lines.add((report.held()
                        ? "confirmed: every corrected claim held"
                        : "refuted: " + Problem.count((int) failed, "corrected claim") + " failed")
                + ", and " + Reproduction.misprints(report.claims()) + "; the report is " + report.page());
        Json json = new Json()
                .put("status", report.held() ? "confirmed" : "refuted")
                .put("seed", seed)
                .put("claims", claims)
                .put("report", report.page())
                .put("data", report.data());
        return new Outcome(report.held() ? Exit.SUCCESS : Exit.REFUTED, lines, json);
    }

    /** At most a line a second. There is nothing to save on Ctrl-C, so it is left to end the process at once. */
    private static Consumer<String> progress(Console console) {
        long start = System.nanoTime();
        long[] shown = {-1};
        return message -> {
            long seconds = (System.nanoTime() - start) / NANOSECONDS;
            if (seconds > shown[0]) {
                shown[0] = seconds;
                console.remark("[" + seconds + " s] " + message);
            }
        };
    }
}
