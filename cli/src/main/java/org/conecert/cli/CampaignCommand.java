package org.conecert.cli;

import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.conecert.audit.campaign.Campaign;
import org.conecert.audit.campaign.SlurmScript;
import org.conecert.audit.campaign.plan.FailureKind;
import org.conecert.audit.campaign.plan.Policy;
import org.conecert.audit.campaign.plan.Shard;
import org.conecert.audit.campaign.store.CampaignFolder;
import org.conecert.audit.solvers.ShellWords;
import org.conecert.io.InputException;
import org.conecert.solver.Monitor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "campaign",
        description = "Audit solvers on many problems, shrink what they get wrong, and write a report.%n",
        footer = {
            "%nA stopped campaign resumes with the same command, or with --out alone.",
            "With --out and --solver alone, that solver is added to the campaign.",
            "Exit codes: 0 passed; 1 a run fails the policy; 3 unfinished, or something was left open.",
            "%nExample:",
            "  conecert campaign --generate 100 --solver csdp,sdpa --out trial",
            "  conecert campaign examples --solver csdp --slurm 4 --out wide && sbatch wide/slurm.sh"
        })
final class CampaignCommand extends Subcommand {
    /** The flags that say how to run, and not what. */
    private static final Set<String> UNSTORED = Set.of(
            "--out", "--jobs", "--shard", "--slurm", "--report", "--json", "--fail-on", "--baseline", "--skip-trial");

    /** With no other setting, these add solvers to the campaign that is there. */
    private static final Set<String> SOLVER_FLAGS = Set.of("--solver", "--python");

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
            names = "--fail-on",
            order = 55,
            split = ",",
            paramLabel = "KIND",
            description =
                    "What makes the exit code 1: firm, unclear, fragile, bad-vectors, no-claim, crashed, timed-out"
                            + " (default: all but bad-vectors and no-claim).")
    List<String> failOn = new ArrayList<>();

    @Option(
            names = "--baseline",
            order = 56,
            paramLabel = "FOLDER",
            description = "An earlier campaign, whose failures are known and do not fail this one.")
    @Nullable
    Path baseline;

    @Option(names = "--skip-trial", order = 57, description = "Do not first try each solver on an easy problem.")
    boolean skipTrial;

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
        Monitor monitor = new Progress(console, System::nanoTime);
        Shard part;
        Campaign campaign;
        try {
            part = shard == null ? null : Shard.parse(shard);
            campaign = campaign(monitor);
        } catch (IllegalArgumentException | UncheckedIOException refused) {
            throw new UsageException(String.valueOf(refused.getMessage()));
        }
        if (slurm != null) {
            if (slurm > SlurmScript.USUAL_MOST_TASKS) {
                console.remark("warning: Slurm refuses an array of more than " + SlurmScript.USUAL_MOST_TASKS
                        + " tasks, unless your site has raised MaxArraySize; ask for fewer shards");
            }
            return planned(SlurmScript.write(campaign.folder(), slurm, jobs == null ? 1 : jobs, launcher()));
        }
        int threads = jobs == null ? Runtime.getRuntime().availableProcessors() : jobs;
        Campaign.Session session = report ? campaign.report() : campaign.run(part, threads, monitor);
        session.assessment().results().warnings().forEach(warning -> console.remark("warning: " + warning));
        return new CampaignSummary(session, shard, again()).outcome();
    }

    /** A command with settings states the whole policy. One without keeps what it does not mention. */
    private Campaign campaign(Monitor monitor) throws InputException {
        Set<FailureKind> kinds = failOn.stream().map(FailureKind::named).collect(Collectors.toSet());
        String earlier = baseline == null ? null : CampaignFolder.between(out, baseline);
        if (baseline != null && !CampaignFolder.isCampaign(baseline)) {
            throw new InputException(baseline, "there is no campaign here to be the baseline");
        }
        if (earlier != null && earlier.isEmpty()) {
            throw new UsageException("--baseline must be another folder than --out");
        }
        Set<String> flags = Objects.requireNonNull(spec).commandLine().getParseResult().matchedOptions().stream()
                .map(OptionSpec::longestName)
                .filter(flag -> !UNSTORED.contains(flag))
                .collect(Collectors.toSet());
        boolean whole = !options.places.isEmpty()
                || !SOLVER_FLAGS.containsAll(flags)
                || (!flags.isEmpty() && !CampaignFolder.isCampaign(out));
        // The machine that writes a job array need not be one that has the solvers.
        Campaign.Admission admission = slurm != null || report
                ? Campaign.Admission.NONE
                : skipTrial ? Campaign.Admission.INSTALLED : Campaign.Admission.TRIED;
        Campaign campaign = Campaign.start(
                out,
                whole ? options.plan(out) : CampaignFolder.open(out).plan().with(options.named()),
                admission,
                monitor);
        Policy usual = whole ? Policy.DEFAULT : campaign.folder().policy();
        campaign.folder()
                .store(new Policy(
                        kinds.isEmpty() ? usual.failOn() : kinds, earlier == null ? usual.baseline() : earlier));
        return campaign;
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
}
