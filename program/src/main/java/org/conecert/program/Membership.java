package org.conecert.program;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.conecert.certificate.Algebraic;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.check.Verdict;
import org.conecert.model.Block;
import org.conecert.model.Model;
import org.conecert.model.SparseVector;
import org.conecert.numerics.threads.Cancellation;

/** Exact membership in a product of cones, decided by the checker. */
public final class Membership {
    private Membership() {}

    /** Whether these rows lie in K (primal) or K* (dual), or in its interior. */
    public static boolean holds(Program program, Side side, SparseVector image, boolean strictly) {
        Map<Integer, SparseVector> parts = ExactVectors.byBlock(program, image);
        Model.Builder model = Model.builder();
        for (int k = 0; k < program.blocks().size(); k++) {
            Block block = program.blocks().get(k);
            SparseVector part = parts.get(k);
            if (block.isEquations() ? side == Side.PRIMAL : (strictly || part != null)) {
                add(model, side == Side.PRIMAL ? block : block.dual(), part == null ? SparseVector.zero(0) : part);
            }
        }
        return accepted(model, strictly);
    }

    /** Whether rows over a number field lie in K (primal) or K* (dual). */
    public static boolean holds(Program program, Side side, FieldVector image) {
        // The coefficients are the columns of a model, in which the point is (1, θ, θ², …).
        Model.Builder model = Model.builder();
        int degree = image.coefficients().size();
        model.addVariables(degree);
        for (int k = 0; k < program.blocks().size(); k++) {
            Block block = program.blocks().get(k);
            if (side == Side.PRIMAL || !block.isEquations()) {
                int first = model.addBlock(side == Side.PRIMAL ? block : block.dual());
                for (int power = 0; power < degree; power++) {
                    for (int row = 0; row < block.rows(); row++) {
                        model.a(first + row, power, image.coefficients().get(power)[program.firstRow(k) + row]);
                    }
                }
            }
        }
        List<Algebraic> powers = IntStream.range(0, degree)
                .mapToObj(k -> image.field()
                        .number(List.of(ExactVectors.unit(degree, k).toArray())))
                .toList();
        return accepted(model, Claim.over(image.field(), Side.PRIMAL, Kind.FEASIBLE, List.of(powers), null));
    }

    /** Whether these rows of one block lie in its cone. */
    public static boolean contains(Block block, SparseVector part) {
        Model.Builder model = Model.builder();
        add(model, block, part);
        return accepted(model, false);
    }

    /** Whether these rows of one block lie in the interior of its cone. */
    public static boolean interior(Block block, SparseVector part) {
        Model.Builder model = Model.builder();
        add(model, block, part);
        return accepted(model, true);
    }

    private static void add(Model.Builder model, Block block, SparseVector part) {
        int first = model.addBlock(block);
        for (int l = 0; l < part.nonZeros(); l++) {
            model.b(first + part.index(l), part.value(l));
        }
    }

    private static boolean accepted(Model.Builder model, boolean strictly) {
        Kind kind = strictly ? Kind.STRICTLY_FEASIBLE : Kind.FEASIBLE;
        return accepted(model, new Claim(Side.PRIMAL, kind, List.of(SparseVector.zero(0)), null));
    }

    private static boolean accepted(Model.Builder model, Claim claim) {
        return Checker.of(model.build()).withCheckpoint(Cancellation::check).check(claim) instanceof Verdict.Holds;
    }
}
