package org.conecert.audit;

import java.util.List;
import org.conecert.audit.judge.Sentences;
import org.conecert.certificate.Certificate;
import org.conecert.check.Conclusion;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * The immutable result of an audit.
 *
 * @param claim in words, what was judged
 * @param reasons sentences on what decides the verdict, or on what is missing
 * @param quality null when there are no vectors to measure
 * @param certificate never null for a claim that is confirmed or refuted
 * @param primal what the certificate proves about the primal
 * @param dual what it proves about the dual
 * @param notes sentences on how the claim was read, and on how the solver's problem differs from this one
 * @param firmness present for every refutation, and for a confirmation that hangs on rounding
 * @param distance for a fragile verdict, that of the certificate's nearby problem, rounded up
 * @param margin for a refutation, a residual below which no point or ray bears the claim out, rounded down. It follows
 *     from one vector of the certificate, and is null if none gives one
 */
public record Judgement(
        Verdict verdict,
        String claim,
        List<String> reasons,
        @Nullable Quality quality,
        @Nullable Certificate certificate,
        Conclusion primal,
        Conclusion dual,
        List<String> notes,
        @Nullable Firmness firmness,
        @Nullable Ratio distance,
        @Nullable Ratio margin) {
    public Judgement {
        reasons = List.copyOf(reasons);
        notes = List.copyOf(notes);
    }

    /** With no firmness. */
    public Judgement(
            Verdict verdict,
            String claim,
            List<String> reasons,
            @Nullable Quality quality,
            @Nullable Certificate certificate,
            Conclusion primal,
            Conclusion dual,
            List<String> notes) {
        this(verdict, claim, reasons, quality, certificate, primal, dual, notes, null, null, null);
    }

    /** What the firmness means for this verdict, as a clause. Empty if there is no firmness. */
    public String firmnessInWords() {
        return firmness == null ? "" : Sentences.firmness(verdict, firmness, distance, margin);
    }
}
