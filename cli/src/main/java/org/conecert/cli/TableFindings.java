package org.conecert.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.conecert.audit.judge.Sentences;
import org.conecert.audit.tables.RowVerdict;
import org.conecert.check.Enclosure;
import org.conecert.report.Csv;

/** A table's verdicts, in words, as JSON and as CSV. */
record TableFindings(List<RowVerdict> rows) {
    private static final String ERROR = "error";

    /** The whole table's verdict is the first of these that a row has. */
    private static final List<String> GRAVEST_FIRST = List.of("refuted", ERROR, "undecided", "confirmed", "no-claim");

    private Map<String, Long> counts() {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (String verdict : GRAVEST_FIRST) {
            counts.put(
                    verdict,
                    rows.stream().filter(row -> label(row).equals(verdict)).count());
        }
        return counts;
    }

    private List<Map.Entry<String, Long>> present() {
        return counts().entrySet().stream()
                .filter(count -> count.getValue() > 0)
                .toList();
    }

    private String verdict() {
        return present().get(0).getKey();
    }

    Exit exit() {
        return switch (verdict()) {
            case "refuted" -> Exit.REFUTED;
            case ERROR -> Exit.BAD_INPUT;
            case "confirmed" -> Exit.SUCCESS;
            default -> Exit.UNDECIDED;
        };
    }

    List<String> lines() {
        String format = "%-" + width(row -> row.row().name()) + "s  %-"
                + width(row -> row.row().text()) + "s  %-9s  %s";
        List<String> lines = new ArrayList<>();
        for (RowVerdict row : rows) {
            lines.add(String.format(
                    format,
                    row.row().name(),
                    row.row().text(),
                    label(row),
                    enclosure(row).sentence().orElse(String.join("; ", row.reasons()))));
            if (row.firmness() != null && row.verdict() != null) {
                lines.add("  " + row.firmness().label() + ": "
                        + Sentences.firmness(row.verdict(), row.firmness(), row.distance(), row.margin()));
            }
            row.notes().forEach(note -> lines.add("  " + note));
        }
        lines.add("verdict: " + verdict() + " (" + Problem.count(rows.size(), "row") + ": "
                + present().stream()
                        .map(count -> count.getValue() + " " + count.getKey())
                        .collect(Collectors.joining(", "))
                + ")");
        return lines;
    }

    private int width(Function<RowVerdict, String> cell) {
        return rows.stream().map(cell).mapToInt(String::length).reduce(1, Math::max);
    }

    Json json() {
        return new Json()
                .put("verdict", verdict())
                .put("counts", counts())
                .put("rows", rows.stream().map(TableFindings::json).toList());
    }

    Csv csv() {
        Csv csv = new Csv(
                "problem",
                "value",
                "verdict",
                "lower",
                "upper",
                "reason",
                "notes",
                "certificate",
                "firmness",
                "distance",
                "margin");
        for (RowVerdict row : rows) {
            csv.add(
                    row.row().name(),
                    row.row().text(),
                    label(row),
                    enclosure(row).lowerText(),
                    enclosure(row).upperText(),
                    String.join("; ", row.reasons()),
                    String.join(" ", row.notes()),
                    row.certificate(),
                    row.firmness() == null ? null : row.firmness().label(),
                    Sentences.figure(row.distance()),
                    Sentences.figure(row.margin()));
        }
        return csv;
    }

    private static String label(RowVerdict row) {
        return row.verdict() == null ? ERROR : row.verdict().label();
    }

    private static Enclosure enclosure(RowVerdict row) {
        return new Enclosure(row.lower(), row.upper());
    }

    private static Json json(RowVerdict row) {
        Json json = new Json()
                .put("line", row.row().line())
                .put("problem", row.row().name())
                .put("path", row.row().problem())
                .put("value", row.row().text())
                .put("verdict", label(row));
        Judgements.firmness(json, row.firmness(), row.distance(), row.margin());
        return Findings.add(json, enclosure(row))
                .put("reasons", row.reasons())
                .put("notes", row.notes())
                .put("certificate", row.certificate());
    }
}
