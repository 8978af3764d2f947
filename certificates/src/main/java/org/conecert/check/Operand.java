package org.conecert.check;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.conecert.certificate.Algebraic;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Claim.GramPart;
import org.conecert.check.cone.Face;
import org.conecert.check.cone.Violation;
import org.conecert.check.matrix.FieldVector;
import org.conecert.check.matrix.Gram;
import org.conecert.check.matrix.Vectors;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.jspecify.annotations.Nullable;

/**
 * One vector of a claim, put together from its rational, irrational and Gram parts. A Gram part that covers a psd block of
 * y need not be formed, since it is semidefinite and the equations use few of its entries.
 *
 * @param entries the vector, but for the Gram parts that are not formed
 * @param forProducts the vector, right in every row that A or b uses
 * @param squares by block, the Gram parts that are not formed
 */
record Operand(FieldVector entries, FieldVector forProducts, Map<Integer, Face.Squares> squares) {
    /** A few kilobytes of columns could otherwise ask for any amount of memory. */
    private static final long MOST_FORMED = 10_000_000;

    /** The vector has the length that its place needs. Only one that starts with y may keep its squares. */
    static Operand of(Model model, Claim claim, int index, boolean keepSquares, Runnable checkpoint) throws Violation {
        SparseVector rational = claim.vectors().get(index);
        Claim.Irrational irrational = claim.irrational();
        FieldVector entries = irrational == null
                ? FieldVector.of(rational)
                : FieldVector.of(
                        irrational.field(), join(rational, irrational.vectors().get(index)));
        List<GramPart> formed = new ArrayList<>();
        Map<Integer, List<GramPart>> kept = new HashMap<>();
        for (GramPart part : claim.gram()) {
            if (part.vector() == index && keepSquares && coversBlock(model, part)) {
                kept.computeIfAbsent(model.blockOf(part.first()), block -> new ArrayList<>())
                        .add(part);
            } else if (part.vector() == index) {
                formed.add(part);
            }
        }
        entries = entries.plus(form(formed, rational.size(), checkpoint));
        SparseVector.Builder used = SparseVector.builder();
        SparseVector usedRows = kept.isEmpty() ? SparseVector.zero(0) : usedRows(model);
        Map<Integer, Face.Squares> squares = new HashMap<>();
        kept.forEach((block, parts) -> {
            int first = model.firstRow(block);
            int rows = model.blocks().get(block).rows();
            SparseVector wanted = Vectors.window(usedRows, first, rows);
            parts.forEach(
                    part -> add(part, IntStream.range(0, wanted.nonZeros()).map(wanted::index), used, checkpoint));
            squares.put(block, () -> Vectors.window(form(parts, rational.size(), checkpoint), first, rows));
        });
        return new Operand(entries, entries.plus(used.build(rational.size())), squares);
    }

    static @Nullable Algebraic value(Claim claim) {
        Ratio rational = claim.value();
        Claim.Irrational irrational = claim.irrational();
        if (rational == null) {
            return null;
        }
        return irrational == null
                ? Algebraic.of(rational)
                : irrational.field().number(join(rational, irrational.value()));
    }

    private static <T> List<T> join(T first, List<T> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }

    private static boolean coversBlock(Model model, GramPart part) {
        if (part.first() >= model.rows()) {
            return false;
        }
        int index = model.blockOf(part.first());
        Block block = model.blocks().get(index);
        return model.firstRow(index) == part.first()
                && block.isMatrix()
                && block.size() == part.order()
                && block.rows() == part.length();
    }

    /** A vector that is not 0 in exactly the rows that A or b uses. */
    private static SparseVector usedRows(Model model) {
        SparseVector.Builder used = SparseVector.builder();
        for (int j = 0; j <= model.variables(); j++) {
            Vectors.forEach(
                    j < model.variables() ? model.column(j) : model.b(), (row, value) -> used.add(row, Ratio.ONE));
        }
        return used.build(model.rows());
    }

    private static SparseVector form(List<GramPart> parts, int size, Runnable checkpoint) throws Violation {
        if (parts.stream().mapToLong(GramPart::length).sum() > MOST_FORMED) {
            throw Violation.pastLimit(
                    "its Gram part would have to be formed, and is past the limit of 10,000,000 entries");
        }
        SparseVector.Builder sum = SparseVector.builder();
        parts.forEach(part -> add(part, IntStream.range(0, part.length()), sum, checkpoint));
        return sum.build(size);
    }

    /** Adds these entries of Σ vvᵀ, each at its place in the vector. */
    private static void add(GramPart part, IntStream wanted, SparseVector.Builder sum, Runnable checkpoint) {
        SparseVector[] rows = Vectors.transpose(part.columns().toArray(new SparseVector[0]), part.order());
        int rank = part.columns().size();
        // Columns that are at least a quarter full multiply much faster as integers over one denominator.
        boolean dense =
                4 * Arrays.stream(rows).mapToLong(SparseVector::nonZeros).sum() >= (long) rank * rows.length;
        BigInteger denominator = dense ? Vectors.commonDenominator(part.columns()) : BigInteger.ONE;
        BigInteger square = denominator.pow(2);
        Gram gram = dense ? new Gram(i -> Vectors.integers(rows[i], denominator, rank), rows.length) : null;
        wanted.forEach(row -> {
            checkpoint.run();
            int i = Block.entryRow(row);
            int j = Block.entryColumn(row);
            sum.add(
                    part.first() + row,
                    gram == null ? Vectors.dot(rows[i], rows[j]) : Ratio.of(gram.get(i, j), square));
        });
    }
}
