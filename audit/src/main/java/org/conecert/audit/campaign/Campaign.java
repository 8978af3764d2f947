package org.conecert.audit.campaign;

import org.conecert.audit.campaign.plan.Shard;
import org.conecert.audit.campaign.report.CampaignReport;
import org.conecert.audit.campaign.store.CampaignFolder;
import org.conecert.audit.campaign.store.CampaignResults;
import org.conecert.io.InputException;
import org.conecert.solver.Monitor;
import org.jspecify.annotations.Nullable;

/** A campaign's folder, and the steps that a user can ask of it. */
public record Campaign(CampaignFolder folder) {
    /**
     * What one call did.
     *
     * @param results those of the shard that was asked for
     * @param made how many runs this call stored
     * @param reported whether it wrote the report
     */
    public record Session(CampaignResults results, int made, boolean reported) {}

    /**
     * Runs what is left of a shard. The report is written once the whole campaign is done, or when an unsharded run
     * ends by itself.
     */
    public Session run(@Nullable Shard shard, int jobs, Monitor monitor) throws InputException {
        int made = Runner.run(folder, shard == null ? Shard.WHOLE : shard, jobs, monitor);
        CampaignResults whole = CampaignResults.of(folder, Shard.WHOLE);
        boolean reported = whole.left() == 0 || (shard == null && !monitor.cancelled());
        if (reported) {
            CampaignReport.write(whole);
        }
        return new Session(shard == null ? whole : CampaignResults.of(folder, shard), made, reported);
    }

    /** Runs nothing, and reports on what the folder holds. */
    public Session report() throws InputException {
        CampaignResults whole = CampaignResults.of(folder, Shard.WHOLE);
        CampaignReport.write(whole);
        return new Session(whole, 0, true);
    }
}
