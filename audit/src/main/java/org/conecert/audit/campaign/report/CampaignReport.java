package org.conecert.audit.campaign.report;

import java.nio.file.Path;
import org.conecert.audit.campaign.store.Assessment;
import org.conecert.io.InputException;

/** The three files that are made from a campaign's results, and never read. */
public final class CampaignReport {
    public static final String PAGE = "report.html";
    public static final String TABLE = "results.csv";
    public static final String JUNIT = "junit.xml";

    private CampaignReport() {}

    /** Writes them into the campaign's folder. */
    public static void write(Assessment assessment) throws InputException {
        Path path = assessment.results().folder().path();
        ResultsCsv.of(assessment).write(path.resolve(TABLE));
        JUnitReport.write(assessment, path.resolve(JUNIT));
        new CampaignPage(assessment).write(path.resolve(PAGE));
    }
}
