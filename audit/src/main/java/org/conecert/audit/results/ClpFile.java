package org.conecert.audit.results;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.conecert.io.InputException;
import org.conecert.io.fault.Messages;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;

/** What {@code clp -solution} writes as text, and what {@code -saveSolution} writes as doubles. */
final class ClpFile {
    static final Pattern HEAD = Pattern.compile("([A-Za-z][A-Za-z ()-]*) - objective value\\s+(\\S+)");

    private static final Pattern ENTRY = Pattern.compile("(?:\\*\\*\\s*)?(\\d{1,9})\\s+(.*?)\\s+(\\S+)\\s+(\\S+)");
    private static final int DIGITS = 8;
    private static final int BINARY_HEAD = 16;

    private ClpFile() {}

    static SolverResult read(ResultText text, LinearLayout layout) throws IOException, InputException {
        Model model = layout.model();
        Matcher head = HEAD.matcher(text.require("its status"));
        if (!head.matches()) {
            throw text.error("expected Clp's status and objective value");
        }
        String words = head.group(1);
        PrintedValue value = PrintedValue.rounded(text.number(head.group(2)), DIGITS);
        SolverResult.Vectors vectors = vectors(text, layout);
        // Clp writes "Unbounded" for its status 2, which is dual infeasibility.
        ClaimedStatus status = switch (words) {
            case "Optimal" -> ClaimedStatus.OPTIMAL;
            case "Infeasible" -> ClaimedStatus.PRIMAL_INFEASIBLE;
            case "Unbounded" -> ClaimedStatus.DUAL_INFEASIBLE;
            default -> ClaimedStatus.UNKNOWN;
        };
        if (status != ClaimedStatus.OPTIMAL) {
            return SolverResult.bare("Clp", status, words).withNotes(senseNote(model));
        }
        List<String> notes = new ArrayList<>(senseNote(model));
        notes.add("The vectors are printed with " + DIGITS + " digits, which limits their quality. Clp's -saveSolution"
                + " keeps all of them.");
        return text.checked(new SolverResult("Clp", status, words, value, null, vectors, notes));
    }

    /** The rows come first, if they are printed at all, and entries that are 0 may be left out. */
    private static SolverResult.Vectors vectors(ResultText text, LinearLayout layout)
            throws IOException, InputException {
        Model model = layout.model();
        Ratio[] x = SparseVector.zero(model.variables()).toArray();
        Ratio[] reducedCosts = x.clone();
        Ratio[] rowDuals = new Ratio[layout.rows()];
        List<Matcher> entries = new ArrayList<>();
        int firstColumn = 0;
        for (String line = text.next(); line != null; line = text.next()) {
            Matcher entry = ENTRY.matcher(line);
            if (!entry.matches()) {
                throw text.error("an entry has four fields: index, name, value and multiplier");
            }
            int index = Integer.parseInt(entry.group(1));
            boolean column = index < x.length && same(entry.group(2), model.variableName(index));
            if (!column && !(index < rowDuals.length && same(entry.group(2), layout.rowName(index)))) {
                throw text.mismatch("no row or column " + index + " is named " + Messages.quote(entry.group(2)));
            }
            if (!column) {
                firstColumn = entries.size() + 1;
            } else if (!entries.isEmpty()
                    && index <= Integer.parseInt(entries.get(entries.size() - 1).group(1))) {
                firstColumn = entries.size();
            }
            text.number(entry.group(3));
            text.number(entry.group(4));
            entries.add(entry);
        }
        for (int k = 0; k < entries.size(); k++) {
            Matcher entry = entries.get(k);
            int index = text.index(entry.group(1), 0, (k < firstColumn ? rowDuals : x).length - 1, "index");
            (k < firstColumn ? rowDuals : reducedCosts)[index] = text.number(entry.group(4));
            if (k >= firstColumn) {
                x[index] = text.number(entry.group(3));
            }
        }
        boolean complete = entries.size() == rowDuals.length + x.length
                && !Arrays.asList(rowDuals).contains(null);
        return new SolverResult.Vectors(
                SparseVector.of(x), null, complete ? layout.dual(rowDuals, reducedCosts) : null);
    }

    /** Clp drops the spaces in a name. */
    private static boolean same(String printed, String name) {
        return printed.replace(" ", "").equals(name.replace(" ", ""));
    }

    static long binarySize(LinearLayout layout) {
        return BINARY_HEAD + 2L * Double.BYTES * (layout.rows() + layout.model().variables());
    }

    static boolean isBinary(byte[] bytes, LinearLayout layout) {
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
        return bytes.length == binarySize(layout)
                && in.getInt() == layout.rows()
                && in.getInt() == layout.model().variables();
    }

    /** The two sizes, the objective, then the rows' values and multipliers and the columns'. There is no status. */
    static SolverResult readBinary(byte[] bytes, LinearLayout layout) {
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
        double[] numbers = new double[bytes.length / Double.BYTES];
        in.asDoubleBuffer().get(numbers);
        if (!Arrays.stream(numbers).skip(1).allMatch(Double::isFinite)) {
            return SolverResult.bare("Clp", ClaimedStatus.OPTIMAL, "").withNotes(List.of(ResultText.NOT_USED));
        }
        Ratio[] all = Arrays.stream(numbers).skip(1).mapToObj(Ratio::ofDouble).toArray(Ratio[]::new);
        int columns = 1 + 2 * layout.rows();
        int costs = columns + layout.model().variables();
        SolverResult.Vectors vectors = new SolverResult.Vectors(
                SparseVector.of(Arrays.copyOfRange(all, columns, costs)),
                null,
                layout.dual(
                        Arrays.copyOfRange(all, 1 + layout.rows(), columns),
                        Arrays.copyOfRange(all, costs, all.length)));
        return new SolverResult("Clp", null, "", PrintedValue.exact(all[0]), null, vectors, senseNote(layout.model()));
    }

    private static List<String> senseNote(Model model) {
        return model.sense() == Sense.MAX
                ? List.of("The problem is a maximization. Clp ignores OBJSENSE, and minimizes unless it is given -max.")
                : List.of();
    }
}
