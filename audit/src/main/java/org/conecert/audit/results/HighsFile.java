package org.conecert.audit.results;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.conecert.io.InputException;
import org.conecert.io.fault.Messages;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/** What HiGHS writes with {@code --solution_file}: in its usual style, in its sparse one, or as a table for people. */
final class HighsFile {
    static final Pattern HEAD = Pattern.compile("Model status\\s*\\R|Columns\\s+Index ");

    private static final Pattern COUNT = Pattern.compile("# (Columns|Rows) (-?\\d{1,9})");
    private static final Pattern ENTRY = Pattern.compile("(.*\\S)\\s+(\\S+)");

    /** It prints 13 decimals, or 15 digits if those are fewer. */
    private static final Ratio LAST_DECIMAL = Ratio.of(1, 10_000_000_000_000L);

    private final ResultText text;
    private final Model model;

    private HighsFile(ResultText text, Model model) {
        this.text = text;
        this.model = model;
    }

    static SolverResult read(ResultText text, Model model) throws IOException, InputException {
        HighsFile file = new HighsFile(text, model);
        return text.checked(text.require("its status").equals("Columns") ? file.table() : file.lists());
    }

    private SolverResult lists() throws IOException, InputException {
        String words = text.require("its status");
        if (status(words) != ClaimedStatus.OPTIMAL) {
            return SolverResult.bare("HiGHS", status(words), words);
        }
        PrintedValue value = value(after("Objective "));
        SparseVector x = SparseVector.of(byVariable(section()));
        SparseVector y = null;
        String line = text.next();
        while (line != null && !line.equals("# Dual solution values")) {
            line = text.next();
        }
        if (line != null && !text.require("its dual values").equals("None")) {
            Ratio[] reducedCosts = byVariable(section());
            Map<String, Ratio> rows = section();
            y = new LinearLayout(model, List.copyOf(rows.keySet()))
                    .dual(rows.values().toArray(Ratio[]::new), reducedCosts);
        } else if (model.reading().relaxed()) {
            throw text.error(
                    "this may be the solution of an integer program; for its relaxation, set solve_relaxation");
        }
        return new SolverResult(
                "HiGHS", ClaimedStatus.OPTIMAL, words, value, null, new SolverResult.Vectors(x, null, y), List.of());
    }

    /** The table has six digits, too few to measure. */
    private SolverResult table() throws IOException, InputException {
        String words = after("Model status: ");
        if (status(words) != ClaimedStatus.OPTIMAL) {
            return SolverResult.bare("HiGHS", status(words), words);
        }
        return new SolverResult(
                "HiGHS",
                ClaimedStatus.OPTIMAL,
                words,
                value(after("Objective value: ")),
                null,
                SolverResult.Vectors.NONE,
                List.of("To measure the answer's quality too, save it with write_solution_style = 0."));
    }

    private static ClaimedStatus status(String words) {
        return switch (words) {
            case "Optimal" -> ClaimedStatus.OPTIMAL;
            case "Infeasible" -> ClaimedStatus.PRIMAL_INFEASIBLE;
            case "Unbounded" -> ClaimedStatus.PRIMAL_UNBOUNDED;
            case "Primal infeasible or unbounded" -> ClaimedStatus.PRIMAL_OR_DUAL_INFEASIBLE;
            default -> ClaimedStatus.UNKNOWN;
        };
    }

    private PrintedValue value(String number) throws InputException {
        Ratio value = text.number(number);
        return new PrintedValue(
                value, LAST_DECIMAL.plus(PrintedValue.rounded(value, 15).rounding()));
    }

    /** The rest of the next line that starts so. */
    private String after(String start) throws IOException, InputException {
        String line;
        do {
            line = text.require("the line " + Messages.quote(start.strip()));
        } while (!line.startsWith(start));
        return line.substring(start.length()).strip();
    }

    /** Names with values. In the sparse style the count is negated, and each line ends with an index. */
    private Map<String, Ratio> section() throws IOException, InputException {
        Matcher head = COUNT.matcher(text.require("a list of values"));
        if (!head.matches()) {
            throw text.error("expected '# Columns' or '# Rows', with a count");
        }
        int count = Integer.parseInt(head.group(2));
        if (head.group(1).equals("Columns") && count > 0 && count != model.variables()) {
            throw text.mismatch("there are " + count + " columns, but the problem has " + model.variables());
        }
        Map<String, Ratio> values = new LinkedHashMap<>();
        for (int k = 0; k < Math.abs(count); k++) {
            String line = text.require("the end of a list of values");
            Matcher entry = ENTRY.matcher(count < 0 ? line.replaceFirst("\\s+\\d+$", "") : line);
            if (!entry.matches()) {
                throw text.error("expected a name and a value");
            }
            values.put(entry.group(1), text.number(entry.group(2)));
        }
        return values;
    }

    private Ratio[] byVariable(Map<String, Ratio> values) throws InputException {
        Ratio[] entries = new Ratio[model.variables()];
        for (int j = 0; j < entries.length; j++) {
            // HiGHS puts an underscore for each space in a name.
            Ratio value = values.remove(model.variableName(j));
            value = value == null ? values.remove(model.variableName(j).replace(' ', '_')) : value;
            entries[j] = value == null ? Ratio.ZERO : value;
        }
        if (!values.isEmpty()) {
            throw text.mismatch("no column is named "
                    + Messages.quote(values.keySet().iterator().next()));
        }
        return entries;
    }
}
