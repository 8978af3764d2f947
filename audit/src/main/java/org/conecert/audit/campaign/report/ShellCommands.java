package org.conecert.audit.campaign.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.conecert.audit.campaign.plan.Plan;
import org.conecert.audit.campaign.plan.ProblemRef;
import org.conecert.audit.campaign.store.CampaignFolder;
import org.conecert.audit.campaign.store.RunOutcome;
import org.conecert.audit.campaign.store.RunRecord;
import org.conecert.audit.campaign.store.ShrunkProblem;
import org.conecert.audit.judge.Judge;
import org.conecert.audit.solvers.ShellWords;
import org.conecert.model.Numbers;
import org.jspecify.annotations.Nullable;

/** The commands that show a finding, for a POSIX shell in the folder where the campaign was started. */
public final class ShellCommands {
    private final CampaignFolder folder;
    private final Plan plan;

    public ShellCommands(CampaignFolder folder) {
        this.folder = folder;
        plan = folder.plan();
    }

    /** The audit of the small file, or of the original while there is none. */
    public String show(RunRecord entry) {
        ShrunkProblem shrunk = entry.shrunk();
        return shrunk == null
                ? String.join(" && ", original(entry))
                : audit(entry, inFinding(entry, shrunk.file()), shrunk.solver(), List.of());
    }

    String verify(RunRecord entry, ShrunkProblem shrunk) {
        return ShellWords.line(List.of(
                "conecert", "verify", inFinding(entry, shrunk.file()), inFinding(entry, ShrunkProblem.CERTIFICATE)));
    }

    /** The command that shows it on the solver alone, if there is a script. */
    public @Nullable String alone(RunRecord entry) {
        String script = entry.shrunk() == null ? null : entry.shrunk().script();
        return script == null
                ? null
                : ShellWords.line(List.of(script.endsWith(".py") ? "python3" : "sh", inFinding(entry, script)));
    }

    /** The audit of the problem as the campaign had it, which is generated first if need be. */
    public List<String> original(RunRecord entry) {
        String solver = entry.solver().command();
        if (entry.problem() instanceof ProblemRef.Generated generated) {
            String file = generated.name() + ".json";
            return List.of(
                    "conecert generate " + generated.recipe().arguments() + " " + file,
                    audit(entry, file, solver, List.of()));
        }
        List<String> flags = new ArrayList<>();
        if (plan.reading().numbers() != Numbers.DECIMAL) {
            flags.addAll(List.of("--numbers", plan.numbersText()));
        }
        if (plan.reading().relaxed()) {
            flags.add("--relax");
        }
        return List.of(audit(entry, fromStart(((ProblemRef.Stored) entry.problem()).path()), solver, flags));
    }

    private String audit(RunRecord entry, String file, String solver, List<String> flags) {
        List<String> words = new ArrayList<>(List.of("conecert", "audit", file, "--solver", solver));
        words.addAll(flags);
        if (!plan.tolerance().equals(Judge.DEFAULT_TOLERANCE)) {
            words.addAll(List.of("--tolerance", plan.toleranceText()));
        }
        String nearby = plan.nearbyText();
        if (nearby != null) {
            words.addAll(List.of("--nearby", nearby));
        }
        if (entry.is(RunOutcome.TIMED_OUT)) {
            words.addAll(List.of("--time-limit", Plan.seconds(plan.timeLimit())));
        }
        return ShellWords.line(words);
    }

    private String inFinding(RunRecord entry, String file) {
        return fromStart("findings/" + entry.id() + "/" + file);
    }

    private String fromStart(String inFolder) {
        Path start = folder.locate(plan.directory());
        Path file = folder.locate(inFolder);
        String path = (file.startsWith(start) ? start.relativize(file) : file).toString();
        return path.startsWith("-") ? "./" + path : path;
    }
}
