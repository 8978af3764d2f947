package org.conecert.io.read.mps;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.conecert.io.fault.FileFault;
import org.conecert.io.fault.Messages;
import org.conecert.io.read.BoundedProblem.Column;
import org.conecert.io.read.Lines;
import org.conecert.io.read.Positions;
import org.conecert.model.Model;
import org.conecert.model.Ratio;

/** The matrix Q of an objective ½xᵀQx + c·x, which an MPS file gives by one triangle or whole. */
final class MpsQuadratic {
    private record Entry(Column row, Column column, Ratio value, long line) {}

    private final Lines lines;
    private final Model.Builder model;
    private final boolean whole;
    private final Positions seen = new Positions();

    /** Entries of a whole matrix whose mirror image is still due, by their two columns. */
    private final Map<List<Column>, Entry> unmatched = new LinkedHashMap<>();

    MpsQuadratic(Lines lines, Model.Builder model, boolean whole) {
        this.lines = lines;
        this.model = model;
        this.whole = whole;
    }

    void add(Column row, Column column, Ratio value) throws FileFault {
        boolean swap = !whole && row.index > column.index;
        if (!seen.add(swap ? column.index : row.index, swap ? row.index : column.index)) {
            throw lines.error(name(row, column) + " is repeated"
                    + (whole || row.equals(column) ? "" : "; this section lists one triangle of Q, and QMATRIX both"));
        }
        if (whole && !row.equals(column)) {
            Entry mirror = unmatched.remove(List.of(column, row));
            if (mirror == null) {
                unmatched.put(List.of(row, column), new Entry(row, column, value, lines.line()));
                return;
            }
            if (!mirror.value().equals(value)) {
                throw lines.error(name(row, column) + " differs from its mirror image on line " + mirror.line()
                        + ", but QMATRIX must be symmetric");
            }
        }
        model.q(row.index, column.index, value);
    }

    void finish() throws FileFault {
        for (Entry entry : unmatched.values()) {
            if (entry.value().signum() != 0) {
                throw lines.error(
                        entry.line(),
                        name(entry.row(), entry.column())
                                + " has no mirror image; QMATRIX lists both triangles of Q, and QUADOBJ one");
            }
        }
    }

    private static String name(Column row, Column column) {
        return "the quadratic entry of " + Messages.quote(row.name) + " and " + Messages.quote(column.name);
    }
}
