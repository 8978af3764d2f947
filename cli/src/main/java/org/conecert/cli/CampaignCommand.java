package org.conecert.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.conecert.audit.campaign.Campaign;
import org.conecert.audit.campaign.SlurmScript;
import org.conecert.audit.campaign.plan.NamedSolver;
import org.conecert.audit.campaign.plan.Plan;
import org.conecert.audit.campaign.plan.Shard;
import org.conecert.audit.campaign.report.CampaignReport;
import org.conecert.audit.campaign.report.ShellCommands;
import org.conecert.audit.campaign.store.CampaignFolder;
import org.conecert.audit.campaign.store.CampaignResults;
import org.conecert.audit.campaign.store.RunOutcome;
import org.conecert.audit.campaign.store.RunRecord;
import org.conecert.audit.campaign.store.ShrunkProblem;
import org.conecert.audit.solvers.ExternalSolver;
import org.conecert.audit.solvers.ShellWords;
import org.conecert.io.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

@Command(
        name = "campaign",
        description = "Audit solvers on many problems, shrink what they get wrong, and write a report.%n",
        footer = {
            "%nA stopped campaign resumes with the same command, or with --out alone.",
            "Exit codes: 0 passed; 1 findings; 3 unfinished, or something was left open.",
            "%nExample:",
            "  conecert campaign --generate 100 --solver csdp,sdpa --out trial",
            "  conecert campaign examples --solver csdp --slurm 4 --out wide && sbatch wide/slurm.sh"
        })
final class CampaignCommand extends Subcommand {
    /** The flags that say how to run, and not what. */
    private static final Set<String> UNSTORED = Set.of("--out", "--jobs", "--shard", "--slurm", "--report", "--json");

    private static final int MOST_LINES = 5;

    @Option(
            names = "--out",
            order = 1,
            required = true,
            paramLabel = "FOLDER",
            description = "The campaign's folder: new, empty, or one to resume.")
    Path out = Path.of("");

    @Mixin
    CampaignOptions options = new CampaignOptions();

    @Option(
            names = "--jobs",
            order = 60,
            paramLabel = "N",
            description = "Problems at a time (default: one for each processor; 1 for each task of --slurm).")
    @Nullable
    Integer jobs;

    @Option(names = "--shard", order = 61, paramLabel = "I/N", description = "Run only part I of N, counted from 1.")
    @Nullable
    String shard;

    @Option(
            names = "--slurm",
            order = 62,
            paramLabel = "N",
            description = "Run nothing, but write slurm.sh, a job array of N shards.")
    @Nullable
    Integer slurm;

    @Option(names = "--report", order = 63, description = "Run nothing, but report on what the folder holds.")
    boolean report;

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    Outcome run(Console console) throws InputException {
        if ((shard != null ? 1 : 0) + (slurm != null ? 1 : 0) + (report ? 1 : 0) > 1) {
            throw new UsageException("give only one of --shard, --slurm and --report");
        }
        if ((jobs != null && jobs < 1) || (slurm != null && slurm < 1)) {
            throw new UsageException("--jobs and --slurm must be at least 1");
        }
        Shard part;
        Plan plan;
        try {
            part = shard == null ? null : Shard.parse(shard);
            plan = hasSettings() ? options.plan(out) : null;
        } catch (IllegalArgumentException refused) {
            throw new UsageException(String.valueOf(refused.getMessage()));
        }
        // The machine that writes a job array need not be one that has the solvers.
        if (plan != null && slurm == null && !report) {
            plan.solvers().forEach(CampaignCommand::requireInstalled);
        }
        CampaignFolder folder = plan == null ? CampaignFolder.open(out) : CampaignFolder.start(out, plan);
        if (slurm != null) {
            return planned(SlurmScript.write(folder, slurm, jobs == null ? 1 : jobs, launcher()));
        }
        int threads = jobs == null ? Runtime.getRuntime().availableProcessors() : jobs;
        Campaign campaign = new Campaign(folder);
        Campaign.Session session =
                report ? campaign.report() : campaign.run(part, threads, new Progress(console, System::nanoTime));
        session.results().warnings().forEach(warning -> console.remark("warning: " + warning));
        return outcome(session);
    }

    private boolean hasSettings() {
        ParseResult parsed = Objects.requireNonNull(spec).commandLine().getParseResult();
        return !options.places.isEmpty()
                || !parsed.matchedOptions().stream()
                        .map(OptionSpec::longestName)
                        .allMatch(UNSTORED::contains);
    }

    private static void requireInstalled(NamedSolver named) {
        ExternalSolver solver = ExternalSolver.of(named.command());
        if (!solver.available()) {
            throw new UsageException(solver.missing());
        }
    }

    /** The words that start this program again: the launcher if it was used, and else this Java. */
    static List<String> launcher() {
        String script = System.getProperty("conecert.launcher");
        if (script != null) {
            return List.of(script);
        }
        String classes = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return List.of(java, "-cp", classes, Main.class.getName());
    }

    private Outcome planned(Path script) {
        return new Outcome(
                Exit.SUCCESS,
                List.of(
                        "planned in " + slurm + " shards. To run them, and then to see how they fared:",
                        "  sbatch --wait " + ShellWords.quote(script.toString()),
                        "  " + again() + " --report"),
                new Json().put("status", "planned").put("folder", out).put("script", script));
    }

    private String again() {
        return "conecert campaign --out " + ShellWords.quote(out.toString());
    }

    private Outcome outcome(Campaign.Session session) {
        CampaignResults results = session.results();
        boolean reported = session.reported();
        CampaignResults.Status status = results.status();
        List<String> lines = new ArrayList<>();
        lines.add(Converters.label(status) + (shard == null ? "" : " in shard " + shard) + ": "
                + (results.entries().isEmpty() ? "it has no problems" : results.inWords()));
        Map<String, Object> solvers = new LinkedHashMap<>();
        results.bySolver().forEach((name, own) -> {
            lines.add("  " + name + ": " + own.inWords());
            solvers.put(name, own.counts());
        });
        List<RunRecord> open =
                results.entries().stream().filter(RunRecord::isOpen).toList();
        open.stream()
                .map(entry -> entry.outcome() + ": "
                        + (entry.is(RunOutcome.UNREADABLE)
                                ? ""
                                : entry.problem().name() + ": ") + entry.reason())
                .distinct()
                .limit(MOST_LINES)
                .forEach(lines::add);
        if (results.left() > 0) {
            lines.add("to resume: " + again() + (shard == null ? "" : " --shard " + shard));
        }
        lines.add(
                reported
                        ? "report: " + out.resolve(CampaignReport.PAGE) + ", with " + CampaignReport.TABLE + " and "
                                + CampaignReport.JUNIT
                        : "the report is written when the whole campaign is done, or at any time by --report");
        Json json = new Json()
                .put("status", Converters.label(status))
                .put("folder", out)
                .put("shard", shard)
                .put("runs", results.entries().size())
                .put("made", session.made())
                .put("left", results.left())
                .put("counts", results.counts())
                .put("solvers", solvers)
                .put("findings", describe(results.findings(), results.folder()))
                .put("open", describe(open, results.folder()))
                .put("warnings", results.warnings())
                .put("report", reported ? out.resolve(CampaignReport.PAGE) : null)
                .put("csv", reported ? out.resolve(CampaignReport.TABLE) : null)
                .put("junit", reported ? out.resolve(CampaignReport.JUNIT) : null);
        Exit exit = switch (status) {
            case PASSED -> Exit.SUCCESS;
            case FINDINGS -> Exit.REFUTED;
            case INCOMPLETE, UNDECIDED -> Exit.UNDECIDED;
            case FAULT -> Exit.FAULT;
        };
        return new Outcome(exit, lines, json);
    }

    private static List<Json> describe(List<RunRecord> entries, CampaignFolder folder) {
        ShellCommands commands = new ShellCommands(folder);
        List<Json> described = new ArrayList<>();
        for (RunRecord entry : entries) {
            ShrunkProblem shrunk = entry.shrunk();
            Path place = folder.finding(entry.index(), entry.solver());
            described.add(new Json()
                    .put("id", entry.id())
                    .put("problem", entry.problem().name())
                    .put("family", entry.problem().family())
                    .put("solver", entry.solver().name())
                    .put("outcome", entry.outcome())
                    .put("reason", entry.reason())
                    .put("file", shrunk == null ? null : place.resolve(shrunk.file()))
                    .put(
                            "certificate",
                            shrunk != null && shrunk.isProved() ? place.resolve(ShrunkProblem.CERTIFICATE) : null)
                    .put("command", commands.show(entry)));
        }
        return described;
    }
}
