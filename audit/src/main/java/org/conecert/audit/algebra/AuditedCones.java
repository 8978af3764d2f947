package org.conecert.audit.algebra;

import java.util.Arrays;
import java.util.List;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.check.Verdict;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/** The one place in the audit that tells the cones apart. */
public final class AuditedCones {
    private AuditedCones() {}

    public static AuditedCone of(Block block) {
        return switch (block.cone()) {
            case ZERO, NONNEG -> new LinearRows(block);
            case SOC -> new SecondOrderRows(block, false);
            case RSOC -> new SecondOrderRows(block, true);
            case PSD -> new MatrixRows(block, false);
            case HERM -> new MatrixRows(block, true);
            case EXP, POW -> new NonsymmetricRows(block, false);
            case EXP_DUAL, POW_DUAL -> new NonsymmetricRows(block, true);
        };
    }

    /** How far a slack, or on the dual side a y, is outside its cone in the worst block. Zero blocks are left out. */
    public static Ratio distance(Model model, Side side, Ratio[] vector) {
        Ratio worst = Ratio.ZERO;
        for (int k = 0; k < model.blocks().size(); k++) {
            Block block = model.blocks().get(k);
            if (!block.isEquations()) {
                Ratio outside = of(side == Side.PRIMAL ? block : block.dual())
                        .distance(Arrays.copyOfRange(vector, model.firstRow(k), model.firstRow(k + 1)));
                worst = outside.compareTo(worst) > 0 ? outside : worst;
            }
        }
        return worst;
    }

    /** A slack, or on the dual side a y, moved into its cone. */
    public static Ratio[] inside(Model model, Side side, Ratio[] vector) {
        Ratio[] moved = vector.clone();
        for (int k = 0; k < model.blocks().size(); k++) {
            Block block = model.blocks().get(k);
            if (side == Side.PRIMAL || !block.isEquations()) {
                Ratio[] part = of(side == Side.PRIMAL ? block : block.dual())
                        .inside(Arrays.copyOfRange(vector, model.firstRow(k), model.firstRow(k + 1)));
                System.arraycopy(part, 0, moved, model.firstRow(k), part.length);
            }
        }
        return moved;
    }

    /** The {@link AuditedCone#centre} of each block of a side's cone. */
    public static Ratio[] centre(Model model, Side side) {
        return model.blocks().stream()
                .flatMap(block -> Arrays.stream(of(side == Side.PRIMAL || block.isEquations() ? block : block.dual())
                        .centre()))
                .toArray(Ratio[]::new);
    }

    /** One second-order cone, for a bound on a norm. */
    public static Block normBound(int length) {
        return new Block(Cone.SOC, 1 + length);
    }

    /** Whether the checker finds the vector in the block's cone. */
    static boolean contains(Block block, Ratio[] vector) {
        Model.Builder constant = Model.builder();
        constant.addBlock(block);
        for (int row = 0; row < vector.length; row++) {
            constant.b(row, vector[row]);
        }
        Claim inside = new Claim(Side.PRIMAL, Kind.FEASIBLE, List.of(SparseVector.zero(0)), null);
        return Checker.check(constant.build(), inside) instanceof Verdict.Holds;
    }
}
