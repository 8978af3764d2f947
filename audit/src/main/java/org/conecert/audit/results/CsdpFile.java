package org.conecert.audit.results;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.conecert.audit.algebra.ModelAlgebra;
import org.conecert.certificate.Side;
import org.conecert.io.InputException;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.jspecify.annotations.Nullable;

/**
 * The solution file of CSDP, which DSDP writes too. Its first line is the model's x, which those solvers call the dual
 * y. Then come the entries of matrix 1, the slack, and of matrix 2, the model's y. It has no status and no values.
 */
final class CsdpFile {
    private static final Pattern IN_FULL = Pattern.compile("[+-]?\\d\\.\\d{15,}e[+-]\\d\\d+");
    private static final Pattern UNFINISHED = Pattern.compile("[+-]?\\d\\.\\d*(e[+-]\\d)?");

    /** The slack that DSDP appends for a variable that it has fixed. The multipliers beside it are wrong. */
    private static final String FIXED = "1.0e-11";

    private final ResultText text;
    private final Model model;
    private final List<SparseVector.Builder> matrices = List.of(SparseVector.builder(), SparseVector.builder());
    private final List<BitSet> seen = List.of(new BitSet(), new BitSet());
    private final BitSet blocks = new BitSet();
    private @Nullable InputException misplaced;
    private boolean second;
    private boolean fixed;
    private boolean inFull;
    private boolean unfinished;

    private CsdpFile(ResultText text, Model model) {
        this.text = text;
        this.model = model;
    }

    /** {@code whole} says that the file is known not to be cut short. */
    static SolverResult read(ResultText text, Model model, boolean whole) throws IOException, InputException {
        return text.checked(new CsdpFile(text, model).read(whole));
    }

    private SolverResult read(boolean whole) throws IOException, InputException {
        SparseVector x = point(ResultText.fields(text.require("its first line")));
        for (String line = text.next(); line != null; line = text.next()) {
            entry(ResultText.fields(line));
        }
        PrintedValue primal = PrintedValue.exact(ModelAlgebra.objective(model, Side.PRIMAL, x));
        if (second && (fixed || lacksDiagonalBlock())) {
            String note = "DSDP saves its matrices wrongly if a diagonal block is not the last, or fixes a variable."
                    + " So only the file's x is used.";
            return new SolverResult(
                    "DSDP", null, "", primal, null, new SolverResult.Vectors(x, null, null), List.of(note));
        }
        if (misplaced != null) {
            throw misplaced;
        }
        SparseVector y = matrices.get(1).build(model.rows());
        boolean cut = !second
                || unfinished
                || (inFull
                        && endsEarly()
                        && !SparseVector.of(ModelAlgebra.adjoint(model, y)).equals(model.c()));
        if (cut && !whole) {
            throw text.error("the file is cut short before the end of matrix 2");
        }
        return new SolverResult(
                "CSDP or DSDP",
                null,
                "",
                primal,
                PrintedValue.exact(ModelAlgebra.objective(model, Side.DUAL, y)),
                new SolverResult.Vectors(x, matrices.get(0).build(model.rows()), y),
                List.of());
    }

    private SparseVector point(String[] fields) throws InputException {
        if (fields.length != model.variables()) {
            throw text.mismatch(
                    "there are " + fields.length + " values, but the problem has " + model.variables() + " variables");
        }
        SparseVector.Builder entries = SparseVector.builder();
        for (int j = 0; j < fields.length; j++) {
            entries.add(j, text.number(fields[j]));
        }
        return entries.build(model.variables());
    }

    private void entry(String[] fields) throws InputException {
        if (fields.length != 5) {
            throw text.error("an entry has five fields: matrix, block, row, column and value");
        }
        int matrix = text.index(fields[0], 1, 2, "matrix") - 1;
        int block = text.index(fields[1], 1, model.blocks().size(), "block") - 1;
        Ratio value = text.number(fields[4]);
        blocks.set(block);
        fixed |= second && matrix == 0 && fields[4].equals(FIXED);
        second |= matrix == 1;
        unfinished = inFull && UNFINISHED.matcher(fields[4]).matches();
        inFull |= IN_FULL.matcher(fields[4]).matches();
        int row;
        try {
            row = row(block, fields);
        } catch (InputException outside) {
            // DSDP may have put another block here, which shows only at the end.
            misplaced = misplaced == null ? outside : misplaced;
            return;
        }
        if (seen.get(matrix).get(row)) {
            throw text.error("this entry was given before");
        }
        seen.get(matrix).set(row);
        matrices.get(matrix).add(row, value);
    }

    /** DSDP saves just one diagonal block, and under the last block's number. */
    private boolean lacksDiagonalBlock() {
        return IntStream.range(0, model.blocks().size() - 1)
                .anyMatch(k -> model.blocks().get(k).isPolyhedral() && !blocks.get(k));
    }

    /**
     * Nothing marks the file's end, and a part of y would be refuted. But these solvers' y is interior, so its
     * diagonal is whole, and they write it row by row.
     */
    private boolean endsEarly() {
        BitSet given = seen.get(1);
        int[] diagonal = IntStream.range(0, model.blocks().size())
                .flatMap(k -> IntStream.range(0, model.blocks().get(k).size())
                        .map(i -> model.firstRow(k) + (model.blocks().get(k).isPolyhedral() ? i : Block.entry(i, i))))
                .toArray();
        long leading = Arrays.stream(diagonal).takeWhile(given::get).count();
        return leading < diagonal.length
                && Arrays.stream(diagonal).skip(leading).noneMatch(given::get);
    }

    private int row(int k, String[] fields) throws InputException {
        Block block = model.blocks().get(k);
        int i = text.index(fields[2], 1, block.size(), "row") - 1;
        int j = text.index(fields[3], 1, block.size(), "column") - 1;
        if (block.isPolyhedral() && i != j) {
            throw text.mismatch("block " + (k + 1) + " is diagonal, and this entry is not");
        }
        return model.firstRow(k) + (block.isPolyhedral() ? i : Block.entry(i, j));
    }
}
