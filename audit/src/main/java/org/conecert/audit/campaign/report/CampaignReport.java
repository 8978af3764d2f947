package org.conecert.audit.campaign.report;

import java.nio.file.Path;
import org.conecert.audit.campaign.store.CampaignResults;
import org.conecert.io.InputException;

/** The three files that are made from a campaign's results, and never read. */
public final class CampaignReport {
    public static final String PAGE = "report.html";
    public static final String TABLE = "results.csv";
    public static final String JUNIT = "junit.xml";

    private CampaignReport() {}

    /** Writes them into the campaign's folder. */
    public static void write(CampaignResults results) throws InputException {
        Path path = results.folder().path();
        ResultsCsv.of(results).write(path.resolve(TABLE));
        JUnitReport.write(results, path.resolve(JUNIT));
        new CampaignPage(results).write(path.resolve(PAGE));
    }
}
