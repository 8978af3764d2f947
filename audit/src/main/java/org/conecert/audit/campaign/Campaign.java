package org.conecert.audit.campaign;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.conecert.audit.campaign.harness.GlueCheck;
import org.conecert.audit.campaign.harness.SolverPool;
import org.conecert.audit.campaign.plan.NamedSolver;
import org.conecert.audit.campaign.plan.Plan;
import org.conecert.audit.campaign.plan.Shard;
import org.conecert.audit.campaign.report.CampaignReport;
import org.conecert.audit.campaign.store.Assessment;
import org.conecert.audit.campaign.store.CampaignFolder;
import org.conecert.audit.campaign.store.CampaignResults;
import org.conecert.audit.solvers.ExternalSolver;
import org.conecert.io.InputException;
import org.conecert.solver.Monitor;
import org.jspecify.annotations.Nullable;

/** A campaign's folder, and the steps that a user can ask of it. */
public record Campaign(CampaignFolder folder) {
    /**
     * What one call did.
     *
     * @param assessment of the shard that was asked for
     * @param made how many runs this call stored
     * @param reported whether it wrote the report
     */
    public record Session(Assessment assessment, int made, boolean reported) {}

    /** What is asked of a solver before it joins a campaign. */
    public enum Admission {
        NONE,
        INSTALLED,
        /** It must also pass the {@link GlueCheck}. */
        TRIED
    }

    /**
     * Starts a campaign, or opens the one in the folder and adds the plan's solvers. Nothing is written if one is refused.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Campaign start(Path path, Plan plan, Admission admission, Monitor monitor) throws InputException {
        List<NamedSolver> present = CampaignFolder.isCampaign(path)
                ? CampaignFolder.open(path).plan().solvers()
                : List.of();
        try (SolverPool pool = new SolverPool()) {
            for (NamedSolver named : admission == Admission.NONE ? List.<NamedSolver>of() : plan.solvers()) {
                if (present.contains(named)) {
                    continue;
                }
                ExternalSolver solver = pool.get(named.command());
                if (!solver.available()) {
                    throw new IllegalArgumentException(solver.missing());
                }
                if (admission == Admission.TRIED) {
                    GlueCheck.fault(named, plan, pool, monitor::cancelled).ifPresent(fault -> {
                        throw new IllegalArgumentException(fault + " To run the campaign anyway, give --skip-trial");
                    });
                }
            }
        } catch (CancellationException stopped) {
            throw new IllegalArgumentException("stopped before the campaign began", stopped);
        }
        return new Campaign(CampaignFolder.start(path, plan));
    }

    /**
     * Runs what is left of a shard. The report is written once the whole campaign is done, or when an unsharded run
     * ends by itself.
     */
    public Session run(@Nullable Shard shard, int jobs, Monitor monitor) throws InputException {
        int made = Runner.run(folder, shard == null ? Shard.WHOLE : shard, jobs, monitor);
        CampaignResults whole = CampaignResults.of(folder, Shard.WHOLE);
        boolean reported = whole.left() == 0 || (shard == null && !monitor.cancelled());
        if (reported) {
            CampaignReport.write(Assessment.of(whole));
        }
        return new Session(Assessment.of(shard == null ? whole : CampaignResults.of(folder, shard)), made, reported);
    }

    /** Runs nothing, and reports on what the folder holds. */
    public Session report() throws InputException {
        Assessment whole = Assessment.of(CampaignResults.of(folder, Shard.WHOLE));
        CampaignReport.write(whole);
        return new Session(whole, 0, true);
    }
}
