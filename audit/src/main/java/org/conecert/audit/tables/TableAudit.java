package org.conecert.audit.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.conecert.audit.AuditSettings;
import org.conecert.audit.Judgement;
import org.conecert.audit.Verdict;
import org.conecert.audit.judge.Judge;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Side;
import org.conecert.io.CertificateFiles;
import org.conecert.io.InputException;
import org.conecert.io.ModelFile;
import org.conecert.io.ModelFiles;
import org.conecert.model.Ratio;
import org.conecert.solver.Monitor;
import org.conecert.solver.NotConvexException;
import org.jspecify.annotations.Nullable;

/** Audits a table's rows. Rows on the same problem share one proof and one certificate. */
public final class TableAudit {
    /** The caller's part. */
    public interface Host {
        /** A reader's warning, or why a problem's rows could not be audited. */
        void remark(String line);

        /** A file for one more certificate of this problem. It is first asked for before the work. */
        Path certificateFor(Path problem) throws InputException;
    }

    private final AuditSettings settings;
    private final @Nullable Side side;
    private final Host host;
    private final Monitor monitor;
    private final Map<Integer, RowVerdict> verdicts = new TreeMap<>();

    private TableAudit(AuditSettings settings, @Nullable Side side, Host host, Monitor monitor) {
        this.settings = settings;
        this.side = side;
        this.host = host;
        this.monitor = monitor;
    }

    /**
     * The verdicts, in the order of the rows.
     *
     * @param side for rows that name none; null for the usual ones of each file's format
     */
    public static List<RowVerdict> run(
            List<Table.Row> rows, AuditSettings settings, @Nullable Side side, Host host, Monitor monitor) {
        Map<Path, List<Table.Row>> byProblem = new LinkedHashMap<>();
        for (Table.Row row : rows) {
            byProblem
                    .computeIfAbsent(row.problem().toAbsolutePath().normalize(), path -> new ArrayList<>())
                    .add(row);
        }
        TableAudit audit = new TableAudit(settings, side, host, monitor);
        byProblem.values().forEach(audit::problem);
        return List.copyOf(audit.verdicts.values());
    }

    private void problem(List<Table.Row> rows) {
        monitor.progress(
                verdicts.size() + " rows are done; next is " + rows.get(0).name());
        try {
            if (monitor.cancelled()) {
                rows.forEach(row -> verdicts.put(row.line(), RowVerdict.without(row, Verdict.UNDECIDED, "cancelled")));
            } else {
                judge(rows);
            }
        } catch (InputException | NotConvexException failure) {
            String cause =
                    (failure instanceof InputException ? "" : rows.get(0).problem() + ": ") + failure.getMessage();
            host.remark("conecert: " + cause);
            rows.forEach(row -> verdicts.put(row.line(), RowVerdict.without(row, null, cause)));
        }
    }

    private void judge(List<Table.Row> rows) throws InputException {
        Path target = host.certificateFor(rows.get(0).problem());
        ModelFile file = ModelFiles.read(rows.get(0).problem(), settings.reading());
        file.warnings().forEach(warning -> host.remark("warning: " + warning));
        Judge judge = new Judge(file.model(), settings, monitor);
        Certificate last = null;
        Set<Claim> margins = new LinkedHashSet<>();
        for (Table.Row row : rows) {
            Side named = row.side() == null ? side : row.side();
            List<Side> sides = named == null ? Judge.usualSides(file.format()) : List.of(named);
            Ratio tolerance = row.tolerance() == null ? settings.tolerance().orElse(null) : row.tolerance();
            Judgement judgement = judge.published(row.claim(), tolerance, sides);
            Certificate certificate = judgement.certificate();
            Path own = target;
            // A certificate holds one nearby problem, so a row that has one gets a file of its own.
            if (certificate != null && certificate.nearby() != null) {
                own = rows.size() == 1 ? target : host.certificateFor(row.problem());
                CertificateFiles.write(certificate, own);
            } else if (certificate != null) {
                // A judge never forgets a conclusion, so its last certificate proves the earlier verdicts too, if not
                // their margins.
                last = certificate;
                if (judgement.margin() != null) {
                    margins.addAll(certificate.claims());
                }
            }
            verdicts.put(row.line(), RowVerdict.of(row, judgement, sides, own));
        }
        if (last != null) {
            margins.addAll(last.claims());
            CertificateFiles.write(Certificate.of(file.model(), List.copyOf(margins)), target);
        }
    }
}
