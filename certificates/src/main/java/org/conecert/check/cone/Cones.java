package org.conecert.check.cone;

import org.conecert.certificate.Side;
import org.conecert.check.matrix.Semidefinite;
import org.conecert.model.Block;

/** The one place where the checker tells the cones apart. */
final class Cones {
    private Cones() {}

    /** The block's factor of K for the primal side, and of K* for the dual side. */
    static BlockCone of(Block block, Side side, Semidefinite semidefinite) {
        boolean dual = side == Side.DUAL;
        return switch (block.cone()) {
            case ZERO -> new LinearFace(dual);
            case NONNEG -> new OrthantFace(block.size());
            case SOC -> new LorentzCone(false);
            case RSOC -> new LorentzCone(true);
            case PSD -> new SemidefiniteFace(block.size(), false, semidefinite);
            case HERM -> new SemidefiniteFace(block.size(), true, semidefinite);
            case EXP -> new ExponentialCone(dual, semidefinite.checkpoint());
            case EXP_DUAL -> new ExponentialCone(!dual, semidefinite.checkpoint());
            case POW -> new PowerCone(block.alpha(), dual, semidefinite.checkpoint());
            case POW_DUAL -> new PowerCone(block.alpha(), !dual, semidefinite.checkpoint());
        };
    }
}
