package org.conecert.audit.campaign.store;

/**
 * The smallest problem found that shows a finding.
 *
 * @param file its name in the finding's folder
 * @param solver the name or the template that was run on it
 * @param tries how many smaller problems the solver was given
 * @param judged how the solver fared on this one
 */
public record ShrunkProblem(String file, String solver, int tries, JudgedRun judged) {
    public static final String CERTIFICATE = "small.cert.json";

    /** Whether there is a certificate beside the file. */
    public boolean isProved() {
        return judged.outcome() == RunOutcome.REFUTED;
    }

    static ShrunkProblem of(Fields fields) {
        String file = fields.text("file");
        if (!file.matches("small\\.[a-z-]+")) {
            throw new IllegalArgumentException("\"file\" must be small, with a format's extension");
        }
        return new ShrunkProblem(
                file, fields.text("solver"), fields.whole("tries"), JudgedRun.of(fields.get("result", Fields.class)));
    }

    Fields fields() {
        return new Fields()
                .put("file", file)
                .put("solver", solver)
                .put("tries", tries)
                .put("result", judged.fields());
    }
}
