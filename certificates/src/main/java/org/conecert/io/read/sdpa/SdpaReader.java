package org.conecert.io.read.sdpa;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.conecert.io.fault.FileFault;
import org.conecert.io.read.Lines;
import org.conecert.io.read.Parsed;
import org.conecert.io.read.Positions;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;

/** Reads SDPA sparse files: minimize c·x subject to F1 x1 + … + Fm xm − F0 ⪰ 0. */
public final class SdpaReader {
    private static final String COMMENT_MARKS = "*\"#";
    private static final int ENTRY_WORDS = 5;

    private record FileBlock(int firstRow, int size, boolean diagonal) {}

    private final Lines lines;
    private final Model.Builder model = Model.builder();
    private final List<FileBlock> blocks = new ArrayList<>();
    private final Positions seen = new Positions();
    private int variables;
    private int lastMatrix;
    private boolean inEntries;

    private SdpaReader(Lines lines) {
        this.lines = lines;
    }

    public static Parsed read(Lines lines) throws IOException {
        lines.separateAt(",(){}=");
        SdpaReader reader = new SdpaReader(lines);
        reader.header();
        reader.entries();
        return lines.result(reader.model);
    }

    private void header() throws IOException {
        variables = headerCount("the number of variables");
        lines.addVariables(model, variables);
        int count = headerCount("the number of blocks");
        while (blocks.size() < count) {
            int given = listLine("block sizes", count, blocks.size());
            for (int k = 0; k < given; k++) {
                long size = lines.integer(k, "a block size");
                int first = lines.addBlock(model, size < 0 ? Cone.NONNEG : Cone.PSD, Math.abs(size));
                blocks.add(new FileBlock(first, (int) Math.abs(size), size < 0));
            }
        }
        int variable = 0;
        while (variable < variables) {
            int given = listLine("objective coefficients", variables, variable);
            if (variable > 0 && given == ENTRY_WORDS && variable + given == variables && looksLikeEntry()) {
                lines.warn("this line is read as the end of the objective, though it looks like a matrix entry");
            }
            for (int k = 0; k < given; k++) {
                model.c(variable++, lines.number(k));
            }
        }
    }

    private boolean looksLikeEntry() {
        return lines.text().matches("\\s*(\\d+\\s+){4}\\S+\\s*");
    }

    private int headerCount(String what) throws IOException {
        require(what);
        if (lines.words() > 1 && lines.looksNumeric(1)) {
            lines.warn("the line gives " + what + ", and what follows its first number is ignored");
        }
        return lines.count(0, what);
    }

    /** Moves to the next line of a list, which may end in a label, and counts its numbers. */
    private int listLine(String what, int count, int before) throws IOException {
        require("all " + count + " " + what + " (it has " + before + ")");
        int given = 1;
        while (given < lines.words() && lines.looksNumeric(given)) {
            given++;
        }
        if (given > count - before) {
            throw lines.error("expected " + count + " " + what + ", but "
                    + (before == 0
                            ? "found " + given
                            : "found " + before + " before this line and " + given + " on it"));
        }
        // A word where a number is still due is a bad number, not a label.
        return given < lines.words() && given < count - before ? given + 1 : given;
    }

    private void require(String what) throws IOException {
        if (!nextData()) {
            throw lines.error("the file is cut short: it ends before " + what);
        }
    }

    private boolean nextData() throws IOException {
        while (lines.next()) {
            if (COMMENT_MARKS.indexOf(lines.initial(0)) < 0) {
                lines.dropComment(COMMENT_MARKS);
                return true;
            }
            // SCIP-SDP's extensions look like comments to other readers.
            if (inEntries && lines.startsWith("*INTEGER")) {
                lines.integrality(lines.line(), "*INTEGER");
            } else if (inEntries && lines.startsWith("*RANK1")) {
                throw lines.error("rank-one constraints (*RANK1) are not supported");
            }
        }
        return false;
    }

    private void entries() throws IOException {
        inEntries = true;
        boolean any = false;
        while (nextData()) {
            entry();
            any = true;
        }
        // The format has no end mark, so a missing last matrix is the only trace of a cut between lines.
        if (!any && variables > 0 && !blocks.isEmpty()) {
            throw lines.error("the file is cut short: it ends before the first matrix entry");
        }
        if (lastMatrix < variables && !blocks.isEmpty()) {
            lines.warn("no matrix after F" + lastMatrix + " has an entry, though the header announces " + variables
                    + "; the file may be cut short");
        }
    }

    private void entry() throws FileFault {
        if (lines.words() != ENTRY_WORDS) {
            throw lines.error("an entry has 5 fields (matrix, block, row, column, value), but this line has "
                    + lines.words()
                    + (lines.words() < ENTRY_WORDS
                            ? "; is the file cut short, or in the dense SDPA format?"
                            : "; a comma separates fields, and is not a decimal point"));
        }
        if (lines.integer(0, "matrix") < -1) {
            throw lines.error(
                    "indicator constraints (a negative matrix number, as SCIP-SDP writes them) are not supported");
        }
        int matrix = lines.index(0, "matrix", 0, variables + 1);
        FileBlock block = blocks.get(lines.index(1, "block", 1, blocks.size()));
        int i = lines.index(2, "row", 1, block.size());
        int j = lines.index(3, "column", 1, block.size());
        Ratio value = lines.number(4);
        if (block.diagonal() && i != j) {
            if (value.signum() == 0) {
                return;
            }
            throw lines.error("entry (" + (i + 1) + ", " + (j + 1) + ") is off the diagonal of a diagonal block");
        }
        int row = block.firstRow() + (block.diagonal() ? i : Block.entry(i, j));
        if (!seen.add(row, matrix)) {
            throw lines.error("entry (" + (i + 1) + ", " + (j + 1) + ") of matrix " + matrix + " is repeated"
                    + (i == j ? "" : " (an entry stands for its mirror image too)")
                    + "; solvers disagree on what that means, so give it once");
        }
        lastMatrix = Math.max(lastMatrix, matrix);
        if (matrix == 0) {
            model.b(row, value.negate());
        } else {
            model.a(row, matrix - 1, value);
        }
    }
}
