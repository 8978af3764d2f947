package org.conecert.audit.campaign.store;

import org.jspecify.annotations.Nullable;

/**
 * The smallest problem found that shows a finding.
 *
 * @param file its name in the finding's folder
 * @param solver the name or the template that was run on it
 * @param tries how many smaller problems the solver was given
 * @param judged how the solver fared on this one
 * @param script one that shows it on the solver alone, from the finding's folder
 */
public record ShrunkProblem(
        String file,
        String solver,
        int tries,
        JudgedRun judged,
        @Nullable String script) {
    public static final String CERTIFICATE = "small.cert.json";

    /** The folder of the script and of the solver's own input. */
    public static final String ALONE = "alone";

    /** Whether there is a certificate beside the file. */
    public boolean isProved() {
        return judged.outcome() == RunOutcome.REFUTED;
    }

    static ShrunkProblem of(Fields fields) {
        String file = fields.text("file");
        if (!file.matches("small\\.[a-z-]+")) {
            throw new IllegalArgumentException("\"file\" must be small, with a format's extension");
        }
        String script = fields.has("script") ? fields.text("script") : null;
        if (script != null && !script.matches(ALONE + "/run\\.(sh|py)")) {
            throw new IllegalArgumentException("\"script\" must be " + ALONE + "/run.sh or " + ALONE + "/run.py");
        }
        return new ShrunkProblem(
                file,
                fields.text("solver"),
                fields.whole("tries"),
                JudgedRun.read(fields.get("result", Fields.class)),
                script);
    }

    Fields fields() {
        return new Fields()
                .put("file", file)
                .put("solver", solver)
                .put("tries", tries)
                .put("script", script)
                .put("result", judged.fields());
    }
}
