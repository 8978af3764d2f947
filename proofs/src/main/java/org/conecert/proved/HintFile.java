package org.conecert.proved;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.conecert.certificate.Algebraic;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Nearby;
import org.conecert.model.Model;

/** Writes hints for the extracted program, in the format conic-hints/1. The program searches for those left out. */
final class HintFile {
    /** Above this, the program's own search in floating point is quicker than exact work here. */
    private static final int LARGEST_ORDER = 32;

    private final Writer out;
    private final Runnable checkpoint;
    private int claim;
    private String separator = "\n";

    private HintFile(Writer out, Runnable checkpoint) {
        this.out = out;
        this.checkpoint = checkpoint;
    }

    static void write(Model model, Certificate certificate, Writer out, Runnable checkpoint) throws IOException {
        HintFile file = new HintFile(out, checkpoint);
        out.write("{\"format\": \"conic-hints/1\", \"hints\": [");
        file.claims(model, certificate.claims());
        Nearby nearby = certificate.nearby();
        if (nearby != null) {
            file.claims(nearby.apply(model), nearby.claims());
        }
        out.write("]}\n");
    }

    private void claims(Model model, List<Claim> claims) throws IOException {
        HintFinder finder = new HintFinder(model, LARGEST_ORDER, checkpoint);
        for (Claim each : claims) {
            // The format's numbers are rational, and a Gram part is given so that its matrix need not be formed.
            if (each.irrational() == null && each.gram().isEmpty()) {
                for (HintFinder.Placed placed : finder.blockHints(each)) {
                    hint(placed);
                }
            }
            claim++;
        }
    }

    private void hint(HintFinder.Placed placed) throws IOException {
        MatrixHint hint = placed.hint();
        out.write(separator + "{\"claim\": " + claim + ", \"vector\": " + placed.vector() + ", \"row\": " + placed.row()
                + ", \"kept\": " + Arrays.toString(hint.kept()) + ", \"exponents\": "
                + Arrays.toString(hint.exponents())
                + ", \"factor\": "
                + Arrays.stream(hint.factor()).map(Arrays::toString).collect(joining(", ", "[", "]"))
                + ", \"kernel\": " + kernel(hint) + "}");
        separator = ",\n";
    }

    private static String kernel(MatrixHint hint) {
        StringJoiner entries = new StringJoiner(", ", "[", "]");
        for (int i : hint.kept()) {
            Algebraic[] row = hint.kernel()[i];
            for (int j = 0; j < row.length; j++) {
                if (!Matrices.isZero(row[j])) {
                    entries.add("[" + i + ", " + j + ", \"" + row[j].coefficient(0) + "\"]");
                }
            }
        }
        return entries.toString();
    }
}
