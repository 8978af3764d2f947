package org.conecert.io.write.sdpa;

import java.io.IOException;
import java.io.Writer;
import org.conecert.io.fault.FileFault;
import org.conecert.io.write.AtomicFile;
import org.conecert.io.write.Conversion;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;

/** Writes SDPA sparse files, with no comments or punctuation, since not every solver reads those. */
public final class SdpaWriter implements AtomicFile.Content<Writer, IOException> {
    private final Conversion conversion;
    private final Model model;

    private SdpaWriter(Conversion conversion) {
        this.conversion = conversion;
        model = conversion.model();
    }

    public static SdpaWriter of(Conversion conversion) throws FileFault {
        Model model = conversion.model();
        if (model.variables() == 0 || model.rows() == 0) {
            throw conversion.refusal("a model with no variables or no constraints");
        }
        if (model.c0().signum() != 0) {
            throw conversion.refusal("a constant in the objective (drop it, and add it to the optimum)");
        }
        if (model.sense() == Sense.MAX && model.c().nonZeros() > 0) {
            throw conversion.refusal("a maximization (minimize the negated objective, and negate the optimum)");
        }
        conversion.noteLostNames();
        conversion.lower();
        conversion.toDecimals();
        return new SdpaWriter(conversion);
    }

    @Override
    public void writeTo(Writer out) throws IOException {
        out.write(model.variables() + "\n" + model.blocks().size() + "\n");
        String separator = "";
        for (Block block : model.blocks()) {
            out.write(separator + (block.isInequalities() ? -block.size() : block.size()));
            separator = " ";
        }
        for (int j = 0; j < model.variables(); j++) {
            out.write(j == 0 ? '\n' : ' ');
            out.write(conversion.decimal(model.c().get(j)));
        }
        out.write('\n');
        matrix(out, 0, model.b().times(Ratio.ONE.negate()));
        for (int j = 0; j < model.variables(); j++) {
            matrix(out, j + 1, model.column(j));
            if (model.column(j).nonZeros() == 0) {
                // An explicit zero shows that the file was not cut short.
                out.write((j + 1) + " 1 1 1 0\n");
                conversion.note("some variable is in no constraint, which CSDP and SDPA do not allow");
            }
        }
    }

    private void matrix(Writer out, int number, SparseVector entries) throws IOException {
        for (int k = 0; k < entries.nonZeros(); k++) {
            int block = model.blockOf(entries.index(k));
            int row = entries.index(k) - model.firstRow(block);
            boolean full = !model.blocks().get(block).isInequalities();
            int i = full ? Block.entryRow(row) : row;
            int j = full ? Block.entryColumn(row) : row;
            out.write(number + " " + (block + 1) + " " + (i + 1) + " " + (j + 1) + " "
                    + conversion.decimal(entries.value(k)) + "\n");
        }
    }
}
