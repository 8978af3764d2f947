package org.conecert.audit.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.conecert.audit.algebra.ModelAlgebra;
import org.conecert.certificate.Side;
import org.conecert.io.InputException;
import org.conecert.io.fault.Messages;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;

/** What {@code glpsol -w} writes, after the simplex or the interior-point method, and the report of {@code -o}. */
final class GlpkFile {
    private static final int DIGITS = 15;
    private static final int REPORT_DIGITS = 10;
    private static final String INTEGER =
            "this is the solution of an integer program; for its relaxation, run glpsol with --nomip";

    private GlpkFile() {}

    static SolverResult read(ResultText text, LinearLayout layout) throws IOException, InputException {
        Model model = layout.model();
        String line = text.require("its status");
        String words = "";
        for (; line.startsWith("c"); line = text.require("its status")) {
            words = line.startsWith("c Status:") ? afterColon(line) : words;
            requireSense(text, model, line);
        }
        String[] head = ResultText.fields(line);
        if (line.startsWith("s mip")) {
            throw text.error(INTEGER);
        }
        boolean basic = line.startsWith("s bas");
        if (!(basic || line.startsWith("s ipt")) || head.length != (basic ? 7 : 6)) {
            throw text.error("expected GLPK's line 's bas' or 's ipt'");
        }
        requireSize(text, head[2], layout.rows(), "rows");
        requireSize(text, head[3], model.variables(), "columns");
        ClaimedStatus status = status(basic ? head[4] + head[5] : head[4]);
        Ratio stated = text.number(head[head.length - 1]);
        Ratio[][] rows = entries(text, "i", layout.rows(), basic);
        Ratio[][] columns = entries(text, "j", model.variables(), basic);
        if (!text.require("its last line, 'e o f'").startsWith("e")) {
            throw text.error("expected the last line, 'e o f'");
        }
        if (status != ClaimedStatus.OPTIMAL) {
            return undefined(status, words);
        }
        SparseVector x = SparseVector.of(columns[0]);
        SolverResult.Vectors vectors = new SolverResult.Vectors(x, null, layout.dual(rows[1], columns[1]));
        Ratio own = ModelAlgebra.objective(model, Side.PRIMAL, x);
        Ratio twice = model.c0().timesPowerOfTwo(1);
        boolean flipped =
                stated.plus(twice).minus(own).abs().compareTo(stated.minus(own).abs()) < 0;
        return text.checked(optimal(model, words, PrintedValue.rounded(stated, DIGITS), flipped, vectors));
    }

    /** The report's tables have six digits, too few to measure. */
    static SolverResult readReport(ResultText text, LinearLayout layout) throws IOException, InputException {
        String words = "";
        String line = text.require("its objective");
        for (; !line.startsWith("Objective:"); line = text.require("its objective")) {
            if (line.startsWith("Status:")) {
                words = afterColon(line);
            } else if (line.startsWith("Rows:")) {
                requireSize(text, afterColon(line), layout.rows(), "rows");
            } else if (line.startsWith("Columns:")) {
                requireSize(text, ResultText.fields(line)[1], layout.model().variables(), "columns");
            }
        }
        if (words.startsWith("INTEGER")) {
            throw text.error(INTEGER);
        }
        requireSense(text, layout.model(), line);
        String[] fields = ResultText.fields(line);
        if (!line.endsWith("imum)") || fields.length < 3) {
            throw text.error("the objective's line is cut short");
        }
        PrintedValue stated = PrintedValue.rounded(text.number(fields[fields.length - 2]), REPORT_DIGITS);
        return switch (words) {
            case "OPTIMAL" ->
                text.checked(optimal(layout.model(), words, stated, true, SolverResult.Vectors.NONE))
                        .withNotes(List.of("To measure the answer's quality too, save it with glpsol -w."));
            case "INFEASIBLE (FINAL)" -> {
                // The interior-point method says this of unbounded problems too. Its tables have no column of states.
                boolean simplex = List.of(ResultText.fields(text.require("its table of rows")))
                        .contains("St");
                yield undefined(
                        simplex ? ClaimedStatus.PRIMAL_INFEASIBLE : ClaimedStatus.PRIMAL_OR_DUAL_INFEASIBLE, words);
            }
            case "UNBOUNDED" -> undefined(ClaimedStatus.PRIMAL_UNBOUNDED, words);
            default -> undefined(ClaimedStatus.UNKNOWN, words);
        };
    }

    private static SolverResult optimal(
            Model model, String words, PrintedValue stated, boolean flipped, SolverResult.Vectors vectors) {
        List<String> notes = new ArrayList<>();
        PrintedValue value = stated;
        if (flipped && model.c0().signum() != 0) {
            value = new PrintedValue(stated.value().plus(model.c0().timesPowerOfTwo(1)), stated.rounding());
            notes.add("GLPK reads the objective's constant with the other sign, so its value is corrected for that.");
        }
        return new SolverResult("GLPK", ClaimedStatus.OPTIMAL, words, value, null, vectors, notes);
    }

    private static SolverResult undefined(ClaimedStatus status, String words) {
        return SolverResult.bare("GLPK", status, words)
                .withNotes(
                        words.equals("UNDEFINED")
                                ? List.of("After presolving, glpsol saves no status for a problem with no optimum;"
                                        + " --nopresol keeps it.")
                                : List.of());
    }

    /** The letters are the primal's and the dual's: feasible, infeasible so far, no feasible point, or undefined. */
    private static ClaimedStatus status(String letters) {
        return switch (letters) {
            case "ff", "o" -> ClaimedStatus.OPTIMAL;
            case "nf", "ni", "nn", "nu" -> ClaimedStatus.PRIMAL_INFEASIBLE;
            case "fn" -> ClaimedStatus.PRIMAL_UNBOUNDED;
            case "in", "un" -> ClaimedStatus.DUAL_INFEASIBLE;
            case "n" -> ClaimedStatus.PRIMAL_OR_DUAL_INFEASIBLE;
            default -> ClaimedStatus.UNKNOWN;
        };
    }

    /** The values, and the multipliers. */
    private static Ratio[][] entries(ResultText text, String letter, int count, boolean basic)
            throws IOException, InputException {
        Ratio[][] entries = new Ratio[2][count];
        for (int k = 0; k < count; k++) {
            String start = letter + " " + (k + 1);
            String line = text.require("the line '" + start + "'");
            String[] fields = ResultText.fields(line);
            if (fields.length != (basic ? 5 : 4) || !start.equals(fields[0] + " " + fields[1])) {
                throw text.error("expected the line '" + start + "', but found " + Messages.quote(line));
            }
            entries[0][k] = text.number(fields[fields.length - 2]);
            entries[1][k] = text.number(fields[fields.length - 1]);
        }
        return entries;
    }

    private static void requireSize(ResultText text, String found, int expected, String what) throws InputException {
        if (!found.equals(Integer.toString(expected))) {
            throw text.mismatch(
                    "there are " + Messages.quote(found) + " " + what + ", but the problem has " + expected);
        }
    }

    private static void requireSense(ResultText text, Model model, String line) throws InputException {
        boolean minimizes = model.sense() == Sense.MIN;
        if (line.endsWith(minimizes ? "(MAXimum)" : "(MINimum)")) {
            throw text.error("GLPK sought a " + (minimizes ? "maximum" : "minimum")
                    + ", but the problem file asks for a " + (minimizes ? "minimum" : "maximum"));
        }
    }

    private static String afterColon(String line) {
        return line.substring(line.indexOf(':') + 1).strip();
    }
}
