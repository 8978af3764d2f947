package org.conecert.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.conecert.audit.Judgement;
import org.conecert.audit.judge.Judge;
import org.conecert.audit.tables.Table;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Side;
import org.conecert.io.CertificateFiles;
import org.conecert.io.InputException;
import org.conecert.io.fault.Messages;
import org.conecert.model.Reading;
import org.conecert.solver.Monitor;
import org.jspecify.annotations.Nullable;

/** Audits a table's rows. Rows on the same problem share one proof and one certificate. */
final class TableAudit {
    static final String ENDING = ".audit.cert.json";

    private final Path table;
    private final AuditOptions options;
    private final Reading reading;
    private final Console console;
    private final Set<String> names = new HashSet<>();
    private final Map<Integer, RowFinding> findings = new TreeMap<>();

    TableAudit(Path table, AuditOptions options, Reading reading, Console console) {
        this.table = table;
        this.options = options;
        this.reading = reading;
        this.console = console;
    }

    Outcome run(@Nullable Path certificates, @Nullable Path csv) throws InputException {
        Stopwatch watch = new Stopwatch();
        Map<Path, List<Table.Row>> byProblem = new LinkedHashMap<>();
        for (Table.Row row : Table.read(table)) {
            byProblem
                    .computeIfAbsent(row.problem().toAbsolutePath().normalize(), path -> new ArrayList<>())
                    .add(row);
        }
        if (csv != null) {
            Targets.requireWritable(csv, table);
            for (Path problem : byProblem.keySet()) {
                Targets.requireWritable(csv, problem);
            }
        }
        Path folder = certificates == null ? Path.of(Targets.stem(table) + "-certificates") : certificates;
        create(folder);
        Monitor monitor = new Progress(console, System::nanoTime);
        for (List<Table.Row> rows : byProblem.values()) {
            monitor.progress(
                    findings.size() + " rows are done; next is " + rows.get(0).name());
            try {
                if (monitor.cancelled()) {
                    rows.forEach(row -> findings.put(row.line(), RowFinding.without(row, "undecided", "cancelled")));
                } else {
                    audit(rows, folder, monitor);
                }
            } catch (InputException failure) {
                String cause = String.valueOf(failure.getMessage());
                console.remark("conecert: " + cause);
                rows.forEach(row -> findings.put(row.line(), RowFinding.without(row, RowFinding.ERROR, cause)));
            }
        }
        TableFindings all = new TableFindings(List.copyOf(findings.values()));
        if (csv != null) {
            all.csv().write(csv);
        }
        List<String> lines = all.lines();
        lines.add("certificates: " + folder);
        return new Outcome(all.exit(), lines, all.json().put("table", table).put("seconds", watch.json()));
    }

    private static void create(Path folder) throws InputException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new InputException(folder, "a table's certificates need a folder, and this is a file");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw new InputException(folder, "cannot be made: " + Messages.cause(failure));
        }
    }

    private void audit(List<Table.Row> rows, Path folder, Monitor monitor) throws InputException {
        Path path = rows.get(0).problem();
        Path target = folder.resolve(unusedName(Targets.stem(path)) + ENDING);
        Targets.requireWritable(target, path);
        Problem problem = Problem.read(path, reading, console);
        Judge judge = options.judge(problem, monitor);
        Certificate last = null;
        for (Table.Row row : rows) {
            List<Side> sides = row.side() == null ? options.sides(problem) : List.of(row.side());
            Judgement judgement =
                    judge.published(row.claim(), row.tolerance() == null ? options.tolerance : row.tolerance(), sides);
            // A judge never forgets a conclusion, so its last certificate proves the earlier verdicts too.
            last = judgement.certificate() == null ? last : judgement.certificate();
            findings.put(row.line(), RowFinding.of(row, judgement, sides, target));
        }
        if (last != null) {
            CertificateFiles.write(last, target);
        }
    }

    /** Problems in different folders may share a name, and some file systems ignore case. */
    private String unusedName(String stem) {
        String name = stem;
        for (int k = 2; !names.add(name.toLowerCase(Locale.ROOT)); k++) {
            name = stem + "-" + k;
        }
        return name;
    }
}
