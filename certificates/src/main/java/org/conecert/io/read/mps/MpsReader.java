package org.conecert.io.read.mps;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.conecert.io.fault.FileFault;
import org.conecert.io.fault.Messages;
import org.conecert.io.read.BoundedProblem;
import org.conecert.io.read.BoundedProblem.Column;
import org.conecert.io.read.Lines;
import org.conecert.io.read.Parsed;
import org.conecert.io.read.Positions;
import org.conecert.io.read.mps.MpsFields.Section;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.jspecify.annotations.Nullable;

/** Reads MPS files, free or fixed. */
public final class MpsReader {
    /** QMATRIX lists all of Q, and the others one triangle. */
    private static final Set<String> QUADRATIC = Set.of("QUADOBJ", "QMATRIX", "QSECTION", "QUADS", "HESSIAN");

    private final Lines lines;
    private final Model.Builder model = Model.builder();
    private final BoundedProblem problem;
    private final Map<String, MpsRow> rows = new LinkedHashMap<>();
    private final MpsFields fields;
    private final MpsBounds bounds;

    private final Positions seen = new Positions();
    private final Map<Section, String> firstSets = new EnumMap<>(Section.class);
    private final Set<String> ignoredSets = new HashSet<>();
    private final Set<String> ignoredRows = new HashSet<>();
    private @Nullable Section section;
    private @Nullable Column lastColumn;
    private @Nullable Sense sense;
    private @Nullable MpsRow objective;
    private @Nullable MpsQuadratic quadratic;
    private String objectiveName = "";
    private long objectiveNameLine;
    private boolean amongIntegers;

    private MpsReader(Lines lines) {
        this.lines = lines;
        problem = new BoundedProblem(lines, model);
        bounds = new MpsBounds(lines, problem);
        fields = new MpsFields(lines, problem, rows.keySet());
    }

    /** {@code senseCommentLine} is where a leading comment asks for maximization, as PuLP's does, or 0. */
    public static Parsed read(Lines lines, long senseCommentLine) throws IOException {
        MpsReader reader = new MpsReader(lines);
        reader.sections();
        reader.trailer();
        if (senseCommentLine > 0 && reader.sense == null) {
            lines.warn(senseCommentLine, "only a comment says to maximize, so this is minimized; add OBJSENSE MAX");
        }
        reader.checkObjectiveName();
        reader.settle();
        return lines.result(reader.model);
    }

    private void settle() throws FileFault {
        rows.values().forEach(MpsRow::settle);
        bounds.settle();
        if (objective != null && objective.rhs != null) {
            model.c0(objective.rhs.negate());
        }
        if (quadratic != null) {
            quadratic.finish();
        }
        problem.fill();
    }

    private void sections() throws IOException {
        while (nextData()) {
            // Some free files indent nothing, and then only the number of words tells a heading from data.
            boolean mayBeHeading = lines.words() == 1 || lines.column(0) == 0 || section == null;
            String keyword = mayBeHeading ? lines.keyword(0) : "";
            if (keyword.equals("ENDATA") && lines.words() == 1) {
                if (section == null) {
                    throw lines.error("the file has no ROWS");
                }
                return;
            }
            if (lines.unfinished()) {
                break;
            }
            if (!mayBeHeading || !heading(keyword)) {
                data();
            }
        }
        throw lines.error("the file is cut short: it ends before ENDATA");
    }

    /** Some writers put the quadratic part in a second deck. */
    private void trailer() throws IOException {
        long first = 0;
        boolean named = false;
        while (nextData()) {
            refuseUnsupported(lines.keyword(0));
            if (QUADRATIC.contains(lines.keyword(0))) {
                startQuadratic(lines.keyword(0));
                sections();
                // The one line before it was the deck's NAME.
                first = named ? 0 : first;
                named = false;
            } else {
                named = first == 0 && lines.keyword(0).equals("NAME");
                first = first == 0 ? lines.line() : first;
            }
        }
        if (first > 0) {
            lines.warn(first, "the text after ENDATA is ignored");
        }
    }

    private boolean heading(String keyword) throws IOException {
        refuseUnsupported(keyword);
        if (keyword.equals("NAME") && section == null) {
            return true;
        }
        if (lines.words() > 2) {
            return false;
        }
        if (QUADRATIC.contains(keyword)) {
            startQuadratic(keyword);
            return true;
        }
        switch (keyword) {
            case "OBJSENSE", "OBJSENS" -> sense(argument(keyword));
            case "OBJNAME" -> {
                objectiveName = argument(keyword);
                objectiveNameLine = lines.line();
            }
            case "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS" -> section = Section.valueOf(keyword);
            default -> {
                if (lines.words() == 1 && lines.column(0) == 0) {
                    throw lines.error("unknown section " + lines.quoted(0));
                }
                return false;
            }
        }
        return true;
    }

    /** The heading may name the row that it belongs to. */
    private void startQuadratic(String keyword) throws FileFault {
        if (lines.words() > 1) {
            String name = lines.text().substring(lines.column(1)).strip();
            MpsRow row = rows.get(name);
            if (row != null ? !row.equals(objective) : keyword.equals("QSECTION")) {
                throw lines.error("a quadratic constraint (" + keyword + " for row " + Messages.quote(name)
                        + ") is not supported");
            }
        }
        if (quadratic != null) {
            throw lines.error(keyword + " is a second section of the quadratic objective; give only one");
        }
        quadratic = new MpsQuadratic(lines, model, keyword.equals("QMATRIX"));
        section = Section.QUADOBJ;
    }

    private void refuseUnsupported(String keyword) throws FileFault {
        String feature = switch (keyword) {
            case "QCMATRIX" -> "a quadratic constraint";
            case "CSECTION" -> "a cone in an MPS file";
            case "SOS", "SETS" -> "a special ordered set";
            case "INDICATORS" -> "an indicator constraint";
            case "LAZYCONS", "USERCUTS", "DELAYEDROWS", "MODELCUTS" -> "a pool of lazy constraints or cuts";
            case "GENCONS" -> "a general constraint";
            case "PWLOBJ" -> "a piecewise-linear objective";
            default -> "";
        };
        if (!feature.isEmpty()) {
            throw lines.error(feature + " (" + keyword + ") is not supported");
        }
    }

    /** The word after a keyword, on its line or the next. */
    private String argument(String keyword) throws IOException {
        if (lines.words() == 2) {
            return lines.word(1);
        }
        if (!nextData()) {
            throw lines.error("the file is cut short: it ends within " + keyword);
        }
        return lines.text().strip();
    }

    private void sense(String word) throws FileFault {
        Sense given = switch (word.toUpperCase(Locale.ROOT)) {
            case "MIN", "MINIMIZE", "MINIMISE" -> Sense.MIN;
            case "MAX", "MAXIMIZE", "MAXIMISE" -> Sense.MAX;
            default -> throw lines.error("OBJSENSE is MIN or MAX, not " + Messages.quote(word));
        };
        if (sense != null && sense != given) {
            throw lines.error("OBJSENSE is given as both MIN and MAX");
        }
        sense = given;
        model.sense(given);
    }

    private void checkObjectiveName() throws FileFault {
        if (objectiveNameLine > 0 && (objective == null || !objective.name.equals(objectiveName))) {
            throw lines.error(
                    objectiveNameLine,
                    "OBJNAME names " + Messages.quote(objectiveName)
                            + ", but the objective is always the first N row; move that row to the top");
        }
    }

    private void data() throws FileFault {
        Section current = section;
        if (current == null) {
            throw lines.error("expected ROWS, but found " + lines.quoted(0));
        }
        if (current == Section.COLUMNS && marker()) {
            return;
        }
        List<String> line = fields.split(current);
        switch (current) {
            case ROWS -> row(line.get(0), line.get(1));
            case COLUMNS -> coefficients(line);
            case RHS, RANGES -> sides(current, line);
            case BOUNDS -> {
                if (inFirstSet(current, line.get(1))) {
                    bounds.add(line);
                }
            }
            case QUADOBJ -> {
                Column column = problem.column(line.get(0));
                for (int k = 1; k < line.size(); k += 2) {
                    Objects.requireNonNull(quadratic)
                            .add(column, problem.column(line.get(k)), problem.number(line.get(k + 1), false));
                }
            }
        }
    }

    private void row(String type, String name) throws FileFault {
        if (type.length() != 1 || "NELGnelg".indexOf(type.charAt(0)) < 0) {
            throw lines.error("a row's type is N, E, L or G, not " + Messages.quote(type));
        }
        MpsRow row = new MpsRow(name, rows.size(), Character.toUpperCase(type.charAt(0)));
        if (rows.putIfAbsent(name, row) != null) {
            throw lines.error("row " + Messages.quote(name) + " is declared twice");
        }
        problem.addRow(row);
        if (row.type == 'N' && objective == null) {
            objective = row;
        }
    }

    private boolean marker() throws FileFault {
        int last = lines.words() - 1;
        if (last < 1
                || lines.initial(last - 1) != '\''
                || !lines.keyword(last - 1).equals("'MARKER'")) {
            return false;
        }
        switch (lines.keyword(last)) {
            case "'INTORG'" -> amongIntegers = true;
            case "'INTEND'" -> amongIntegers = false;
            case "'SOSORG'", "'SOSEND'" -> throw lines.error("a special ordered set (SOS marker) is not supported");
            default -> throw lines.error("unknown marker " + lines.quoted(last));
        }
        return true;
    }

    private void coefficients(List<String> line) throws FileFault {
        String name = line.get(0);
        // A fixed file may leave the name out to go on with the same column.
        Column column = name.isEmpty() ? lastColumn : problem.column(name);
        if (column == null) {
            throw lines.error("the column has no name");
        }
        lastColumn = column;
        if (amongIntegers) {
            lines.integrality(lines.line(), "MARKER INTORG");
            column.integer = true;
        }
        for (int k = 1; k < line.size(); k += 2) {
            MpsRow row = knownRow(line.get(k), line.get(k + 1));
            if (row == null) {
                continue;
            }
            if (!seen.add(row.index, column.index)) {
                throw lines.error("the entry of column " + Messages.quote(column.name) + " in row "
                        + Messages.quote(row.name) + " is repeated; solvers disagree on what that means");
            }
            Ratio value = problem.number(line.get(k + 1), false);
            if (row.equals(objective)) {
                model.c(column.index, value);
            } else {
                problem.add(row, column, value);
            }
        }
    }

    private void sides(Section current, List<String> line) throws FileFault {
        if (!inFirstSet(current, line.get(0))) {
            return;
        }
        for (int k = 1; k < line.size(); k += 2) {
            MpsRow row = knownRow(line.get(k), line.get(k + 1));
            if (row == null) {
                continue;
            }
            Ratio value = problem.number(line.get(k + 1), row.type != 'N');
            if ((current == Section.RHS ? row.rhs : row.range) != null) {
                throw lines.error(current + " gives row " + Messages.quote(row.name) + " a second value");
            }
            row.line = lines.line();
            if (current == Section.RHS) {
                row.rhs = value;
            } else {
                row.range = value;
                if (row.type == 'N') {
                    lines.warn("the range of the N row " + Messages.quote(row.name) + " is ignored");
                }
            }
        }
    }

    /** A line that names no set belongs to the first. */
    private boolean inFirstSet(Section current, String set) {
        String first = set.isEmpty() ? null : firstSets.putIfAbsent(current, set);
        if (first == null || first.equals(set)) {
            return true;
        }
        if (ignoredSets.add(current + set)) {
            lines.warn("the " + current + " set " + Messages.quote(set) + " is ignored: only the first, "
                    + Messages.quote(first) + ", is read");
        }
        return false;
    }

    /** Null for a row that was not declared, whose entries are passed over, as HiGHS does. */
    private @Nullable MpsRow knownRow(String name, String value) throws FileFault {
        MpsRow row = rows.get(name);
        if (row == null) {
            problem.number(value, true);
            if (ignoredRows.add(name)) {
                lines.warn("row " + Messages.quote(name)
                        + " is not in ROWS, so its entries are ignored; some solvers refuse the file");
            }
        }
        return row;
    }

    /** An indented star starts a comment too, unless the line can be data whose first name starts with one. */
    private boolean nextData() throws IOException {
        while (lines.next()) {
            if (lines.initial(0) != '*' || (lines.column(0) > 0 && mayBeData())) {
                return true;
            }
        }
        return false;
    }

    private boolean mayBeData() {
        for (int k = 1; k + 1 < lines.words(); k++) {
            if (lines.initial(k) == '\'' ? lines.keyword(k).equals("'MARKER'") : lines.looksNumeric(k + 1)) {
                return true;
            }
        }
        return false;
    }
}
