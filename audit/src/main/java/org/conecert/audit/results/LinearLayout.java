package org.conecert.audit.results;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.conecert.io.InputException;
import org.conecert.io.fault.Messages;
import org.conecert.io.stream.Input;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;

/** An MPS file's rows and columns as an LP solver numbers them, and the model's rows that stand for each. */
final class LinearLayout {
    private static final Pattern MODEL_ROW = Pattern.compile("(row|bound) (.*) ([<>]?=) \\S+");
    private static final Set<String> ROW_TYPES = Set.of("N", "E", "G", "L");

    /** The model's rows that bound an expression from below and from above, or -1. An equation is the first. */
    private record Limits(int lower, int upper) {}

    private final Model model;
    private final List<String> constraints = new ArrayList<>();
    private final Map<String, Limits> limits = new HashMap<>();

    /** For a solver that lists the rows by name. */
    LinearLayout(Model model, List<String> rows) {
        this.model = model;
        constraints.addAll(rows);
        for (int row = 0; row < model.rows(); row++) {
            Matcher name = MODEL_ROW.matcher(model.rowName(row));
            if (name.matches()) {
                limits.merge(
                        name.group(1) + " " + name.group(2),
                        name.group(3).equals("<=") ? new Limits(-1, row) : new Limits(row, -1),
                        (a, b) -> new Limits(Math.max(a.lower(), b.lower()), Math.max(a.upper(), b.upper())));
            }
        }
    }

    LinearLayout(Path problem, Model model) throws InputException {
        this(model, List.of());
        try (BufferedReader in = new BufferedReader(Input.text(problem))) {
            readRowOrder(new ResultText(problem, in));
        } catch (IOException failure) {
            throw new InputException(problem, Messages.cause(failure));
        }
    }

    /** The model lists the equations first, so the solver's order is only in the file. */
    private void readRowOrder(ResultText text) throws IOException {
        boolean inside = false;
        for (String line = text.next(); line != null; line = text.next()) {
            String[] fields = ResultText.fields(line);
            String type = fields[0].toUpperCase(Locale.ROOT);
            if (type.equals("COLUMNS") && inside) {
                return;
            }
            inside |= type.equals("ROWS");
            if (inside && fields.length > 1 && ROW_TYPES.contains(type) && !type.equals("N")) {
                String whole = line.substring(1).strip();
                constraints.add(limits.containsKey("row " + whole) ? whole : fields[1]);
            }
        }
    }

    Model model() {
        return model;
    }

    /** Both solvers drop the N rows as they read. */
    int rows() {
        return constraints.size();
    }

    String rowName(int row) {
        return constraints.get(row);
    }

    /** The model's y for multipliers that satisfy c = Aᵀ·rowDuals + reducedCosts, in either sense. */
    SparseVector dual(Ratio[] rowDuals, Ratio[] reducedCosts) {
        SparseVector.Builder y = SparseVector.builder();
        for (int i = 0; i < rowDuals.length; i++) {
            place(y, "row " + constraints.get(i), rowDuals[i]);
        }
        for (int j = 0; j < reducedCosts.length; j++) {
            place(y, "bound " + model.variableName(j), reducedCosts[j]);
        }
        return y.build(model.rows());
    }

    /** A multiplier of the wrong sign for the only limit there is goes to that limit, and shows as a violation. */
    private void place(SparseVector.Builder y, String name, Ratio multiplier) {
        Limits rows = limits.get(name);
        Ratio value = model.sense() == Sense.MIN ? multiplier : multiplier.negate();
        if (rows == null) {
            return;
        }
        if (rows.upper() < 0 || (rows.lower() >= 0 && value.signum() > 0)) {
            y.add(rows.lower(), value);
        } else {
            y.add(rows.upper(), value.negate());
        }
    }
}
