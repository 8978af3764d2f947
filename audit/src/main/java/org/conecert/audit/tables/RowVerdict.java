package org.conecert.audit.tables;

import java.nio.file.Path;
import java.util.List;
import org.conecert.audit.Firmness;
import org.conecert.audit.Judgement;
import org.conecert.audit.Verdict;
import org.conecert.certificate.Side;
import org.conecert.check.Conclusion;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/**
 * What became of one row of a table. It keeps no vectors, so that a long table needs no more memory than a row.
 *
 * @param verdict null if the row's problem could not be read, or its certificate not written
 * @param lower a bound on the optimum of the side that the first reason speaks of
 */
public record RowVerdict(
        Table.Row row,
        @Nullable Verdict verdict,
        @Nullable Ratio lower,
        @Nullable Ratio upper,
        List<String> reasons,
        List<String> notes,
        @Nullable Path certificate,
        @Nullable Firmness firmness,
        @Nullable Ratio distance,
        @Nullable Ratio margin) {
    static RowVerdict without(Table.Row row, @Nullable Verdict verdict, String reason) {
        return new RowVerdict(row, verdict, null, null, List.of(reason), List.of(), null, null, null, null);
    }

    static RowVerdict of(Table.Row row, Judgement judgement, List<Side> sides, Path certificate) {
        boolean dual =
                !sides.contains(Side.PRIMAL) || judgement.reasons().get(0).startsWith("the dual");
        Conclusion known = dual ? judgement.dual() : judgement.primal();
        boolean finite = !known.infeasible() && !known.unbounded();
        return new RowVerdict(
                row,
                judgement.verdict(),
                finite ? known.lower() : null,
                finite ? known.upper() : null,
                judgement.reasons(),
                judgement.notes(),
                judgement.certificate() == null ? null : certificate,
                judgement.firmness(),
                judgement.distance(),
                judgement.margin());
    }
}
