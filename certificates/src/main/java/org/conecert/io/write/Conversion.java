package org.conecert.io.write;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.conecert.io.fault.FileFault;
import org.conecert.io.fault.Limits;
import org.conecert.io.fault.Messages;
import org.conecert.io.number.NumberPrinter;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/**
 * A model on its way into a format that holds only some cones, and only decimals.
 *
 * <p>Each step keeps the variables, the feasible set and the optimum, and leaves a note if it changes anything.
 */
public final class Conversion {
    /** Says which new rows, with which factors, an old row goes to. */
    private interface RowMap {
        void send(int row, Ratio value, BiConsumer<Integer, Ratio> to);
    }

    private final Path file;
    private final String format;
    private final NumberPrinter printer = new NumberPrinter();
    private final Set<String> notes = new LinkedHashSet<>();
    private Model model;

    public Conversion(Model model, Path file, String format) {
        this.model = model;
        this.file = file;
        this.format = format;
    }

    public Model model() {
        return model;
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public void note(String text) {
        notes.add(file + ": " + text);
    }

    /** A note of a change that a certificate's dual vectors would notice. */
    public void noteRows(String text) {
        note(text + ", so certificates do not carry over");
    }

    public FileFault refusal(String cause) {
        return new FileFault(file, format + " cannot hold " + cause + "; JSON holds every model");
    }

    public void noteLostNames() {
        if (hasNames(model::variableName, model.variables()) || hasNames(model::rowName, model.rows())) {
            note(format + " has no names, so they are left out");
        }
    }

    public static boolean hasNames(IntFunction<String> name, int count) {
        return IntStream.range(0, count).anyMatch(i -> !name.apply(i).isEmpty());
    }

    public String decimal(Ratio value) throws FileFault {
        String text = printer.decimal(value);
        if (text == null) {
            // Rows have been scaled by now, but scaling the objective would change the optimum.
            throw refusal(
                    "the objective's " + Messages.quote(printer.print(value)) + ", which is not a terminating decimal");
        }
        return text;
    }

    /** Whether the block is a non-negative orthant under another name. */
    public static boolean isOrthant(Block block) {
        return block.cone() != Cone.ZERO
                && (block.cone() == Cone.NONNEG || block.size() == (block.cone() == Cone.RSOC ? 2 : 1));
    }

    /** Leaves only nonneg and psd blocks. */
    public void toMatrixInequalities() throws FileFault {
        Model old = model;
        Model.Builder next = withoutRows();
        int[] firstRows = new int[old.blocks().size()];
        long rows = 0;
        boolean changed = false;
        for (int k = 0; k < firstRows.length; k++) {
            Block block = matrixBlock(old.blocks().get(k));
            changed |= !block.equals(old.blocks().get(k));
            rows += block.rows();
            if (rows > Limits.DIMENSION) {
                throw refusal("this model: " + Limits.past("the number of rows", Limits.DIMENSION));
            }
            firstRows[k] = next.addBlock(block.cone(), block.size());
        }
        if (changed) {
            mapRows(next, (row, value, to) -> {
                int k = old.blockOf(row);
                embed(old.blocks().get(k), row - old.firstRow(k), value, (i, v) -> to.accept(firstRows[k] + i, v));
            });
        }
    }

    private Block matrixBlock(Block block) throws FileFault {
        if (block.cone() == Cone.PSD) {
            return block;
        }
        if (isOrthant(block)) {
            return new Block(Cone.NONNEG, block.size());
        }
        if (block.cone() == Cone.ZERO) {
            noteRows("each equation is written as two inequalities, which leave no interior");
            return new Block(Cone.NONNEG, 2 * block.size());
        }
        if (block.size() > Limits.PSD_ORDER) {
            throw refusal("a second-order cone of size " + block.size() + ": "
                    + Limits.past("its matrix's order", Limits.PSD_ORDER));
        }
        noteRows("each second-order cone is written as an arrow matrix");
        return new Block(Cone.PSD, block.cone() == Cone.SOC ? block.size() : block.size() - 1);
    }

    /** (t, z) becomes [t zᵀ; z tI], and the rotated (u, v, z) becomes [2u zᵀ; z vI]. */
    private static void embed(Block block, int row, Ratio value, BiConsumer<Integer, Ratio> to) {
        if (block.cone() == Cone.PSD || isOrthant(block)) {
            to.accept(row, value);
        } else if (block.cone() == Cone.ZERO) {
            to.accept(2 * row, value);
            to.accept(2 * row + 1, value.negate());
        } else {
            int shift = block.cone() == Cone.RSOC ? 1 : 0;
            if (row > shift) {
                to.accept(Block.entry(0, row - shift), value);
            } else if (row < shift) {
                to.accept(0, value.timesPowerOfTwo(1));
            } else {
                for (int i = shift; i < block.size() - shift; i++) {
                    to.accept(Block.entry(i, i), value);
                }
            }
        }
    }

    /** Multiplies each linear row, and each other block, by the least integer that makes its entries decimals. */
    public void toDecimals() {
        Model old = model;
        Map<Integer, BigInteger> factors = new HashMap<>();
        for (int j = -1; j < old.variables(); j++) {
            SparseVector column = j < 0 ? old.b() : old.column(j);
            for (int k = 0; k < column.nonZeros(); k++) {
                BigInteger factor = NumberPrinter.repeatingFactor(column.value(k));
                if (!factor.equals(BigInteger.ONE)) {
                    factors.merge(scaledWith(old, column.index(k)), factor, (a, b) -> a.multiply(b.divide(a.gcd(b))));
                }
            }
        }
        if (!factors.isEmpty()) {
            noteRows("rows with fractions that are not decimals are multiplied by whole numbers");
            Model.Builder next = withoutRows();
            old.blocks().forEach(block -> next.addBlock(block.cone(), block.size()));
            for (int row = 0; row < old.rows(); row++) {
                if (!old.rowName(row).isEmpty()) {
                    next.rowName(row, old.rowName(row));
                }
            }
            mapRows(next, (row, value, to) -> {
                BigInteger factor = factors.getOrDefault(scaledWith(old, row), BigInteger.ONE);
                to.accept(row, value.times(Ratio.of(factor)));
            });
        }
    }

    /** The first of the rows that must share this row's factor. */
    private static int scaledWith(Model model, int row) {
        int k = model.blockOf(row);
        Cone cone = model.blocks().get(k).cone();
        return cone == Cone.ZERO || cone == Cone.NONNEG ? row : model.firstRow(k);
    }

    private Model.Builder withoutRows() {
        Model.Builder next = Model.builder().sense(model.sense()).c0(model.c0());
        next.addVariables(model.variables());
        for (int j = 0; j < model.variables(); j++) {
            if (!model.variableName(j).isEmpty()) {
                next.variableName(j, model.variableName(j));
            }
        }
        for (int k = 0; k < model.c().nonZeros(); k++) {
            next.c(model.c().index(k), model.c().value(k));
        }
        return next;
    }

    private void mapRows(Model.Builder next, RowMap map) {
        for (int j = -1; j < model.variables(); j++) {
            int variable = j;
            SparseVector column = j < 0 ? model.b() : model.column(j);
            BiConsumer<Integer, Ratio> to = j < 0 ? next::b : (row, value) -> next.a(row, variable, value);
            for (int k = 0; k < column.nonZeros(); k++) {
                map.send(column.index(k), column.value(k), to);
            }
        }
        model = next.build();
    }
}
