package org.conecert.io.read.mps;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.conecert.io.fault.FileFault;
import org.conecert.io.fault.Messages;
import org.conecert.io.read.BoundedProblem;
import org.conecert.io.read.Lines;

/**
 * Splits an MPS data line into fields, whether the file is free or fixed.
 *
 * <p>Nothing in a file says which it is. The two differ only where a name holds a space or is left out, so a line is
 * split both ways, and the way that names known rows and columns is taken.
 */
final class MpsFields {
    enum Section {
        ROWS("a type and a name"),
        COLUMNS("a column, then one or two pairs of a row and a value"),
        RHS("a set's name, then one or two pairs of a row and a value"),
        RANGES("a set's name, then one or two pairs of a row and a value"),
        BOUNDS("a type, a set's name, a column and a value"),
        QUADOBJ("a column, then one or two pairs of a column and a value");

        private final String shape;

        Section(String shape) {
            this.shape = shape;
        }
    }

    /** Where the six fixed fields start, and where a card's sequence number does. */
    private static final int[] STARTS = {1, 4, 14, 24, 39, 49, 72};

    private static final Set<String> VALUELESS_BOUNDS = Set.of("FR", "MI", "PL", "BV");

    private final Lines lines;
    private final BoundedProblem problem;
    private final Set<String> rows;
    private boolean knownFixed;

    MpsFields(Lines lines, BoundedProblem problem, Set<String> rows) {
        this.rows = rows;
        this.lines = lines;
        this.problem = problem;
    }

    static boolean needsValue(String boundType) {
        return !VALUELESS_BOUNDS.contains(boundType.toUpperCase(Locale.ROOT));
    }

    /** The current line's fields, with an empty one for a name that is left out. */
    List<String> split(Section section) throws FileFault {
        List<String> free = free(section);
        boolean freeFits = hasShape(section, free) && namesAreKnown(section, free);
        if (freeFits && startsOnlyOneWordPerField()) {
            return free;
        }
        List<String> fixed = fixed(section);
        boolean fixedFits = hasShape(section, fixed)
                && namesAreKnown(section, fixed)
                && !(freeFits && splitsAValue(section, fixed));
        if (freeFits && fixedFits && !free.equals(fixed) && !knownFixed) {
            lines.warn("this line is read as free MPS, but would mean something else as fixed MPS");
        } else if (fixedFits && !free.equals(fixed)) {
            knownFixed = true;
            return fixed;
        }
        if (!freeFits && hasShape(section, fixed) && (knownFixed || !hasShape(section, free))) {
            return fixed;
        }
        if (!hasShape(section, free)) {
            throw lines.error("a line of " + section + " holds " + section.shape + ", but this is "
                    + Messages.quote(lines.text().strip()));
        }
        return free;
    }

    /** A name may hold a space, but a number may not. */
    private static boolean splitsAValue(Section section, List<String> fields) {
        for (int k = section == Section.BOUNDS ? 3 : 2; k < fields.size(); k += 2) {
            if (fields.get(k).indexOf(' ') >= 0) {
                return true;
            }
        }
        return false;
    }

    /** If so, no fixed field holds a space, and the second split can be spared. */
    private boolean startsOnlyOneWordPerField() {
        int field = 0;
        for (int k = 0; k < lines.words(); k++) {
            int before = field;
            while (field < STARTS.length && STARTS[field] <= lines.column(k)) {
                field++;
            }
            if (k > 0 && field == before) {
                return false;
            }
        }
        return true;
    }

    private List<String> free(Section section) {
        List<String> fields = new ArrayList<>();
        for (int k = 0; k < lines.words(); k++) {
            String word = lines.word(k);
            if (k >= 2 && isComment(word)) {
                break;
            }
            fields.add(word);
        }
        int count = fields.size();
        if ((section == Section.RHS || section == Section.RANGES) && count % 2 == 0) {
            fields.add(0, "");
        } else if (section == Section.BOUNDS && (count == 2 || (count == 3 && lacksSet(fields)))) {
            fields.add(1, "");
        }
        return fields;
    }

    private boolean lacksSet(List<String> bound) {
        boolean endsInColumn = problem.hasColumn(bound.get(2));
        boolean startsWithColumn = problem.hasColumn(bound.get(1));
        return needsValue(bound.get(0)) ? startsWithColumn || !endsInColumn : startsWithColumn && !endsInColumn;
    }

    private boolean isComment(String field) {
        return field.startsWith("$") && !rows.contains(field) && !problem.hasColumn(field);
    }

    /** Empty if the line does not keep to the fixed columns. */
    private List<String> fixed(Section section) {
        String text = lines.text();
        List<String> fields = new ArrayList<>();
        for (int k = 0; k + 1 < STARTS.length && STARTS[k] < text.length(); k++) {
            String field = text.substring(STARTS[k], Math.min(STARTS[k + 1], text.length()))
                    .strip();
            if (text.charAt(STARTS[k] - 1) != ' ' || field.indexOf('\t') >= 0) {
                return List.of();
            }
            if ((k == 2 || k == 4) && isComment(field)) {
                break;
            }
            fields.add(field);
        }
        int last = STARTS[STARTS.length - 1];
        if (fields.size() == STARTS.length - 1 && text.length() > last && text.charAt(last - 1) != ' ') {
            return List.of();
        }
        while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        if (section == Section.ROWS || section == Section.BOUNDS || fields.isEmpty()) {
            return fields;
        }
        return fields.get(0).isEmpty() ? fields.subList(1, fields.size()) : List.of();
    }

    private static boolean hasShape(Section section, List<String> fields) {
        int count = fields.size();
        return switch (section) {
            case ROWS -> count == 2;
            case BOUNDS -> count == 4 || (count == 3 && !needsValue(fields.get(0)));
            default -> count == 3 || count == 5;
        };
    }

    private boolean namesAreKnown(Section section, List<String> fields) {
        return switch (section) {
            case ROWS -> true;
            case BOUNDS -> problem.hasColumn(fields.get(2));
            case QUADOBJ ->
                problem.hasColumn(fields.get(0))
                        && problem.hasColumn(fields.get(1))
                        && (fields.size() == 3 || problem.hasColumn(fields.get(3)));
            default -> rows.contains(fields.get(1)) && (fields.size() == 3 || rows.contains(fields.get(3)));
        };
    }
}
