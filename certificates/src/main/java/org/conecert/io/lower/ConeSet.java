package org.conecert.io.lower;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.conecert.io.fault.Limits;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.jspecify.annotations.Nullable;

/** The cones that a file format or a solver takes. A cone that is not listed is lowered or refused, never guessed. */
public enum ConeSet {
    LINEAR(EnumSet.of(Cone.ZERO, Cone.NONNEG)),
    /** Linear constraints, under an objective that may be quadratic. */
    QUADRATIC_PROGRAM(EnumSet.of(Cone.ZERO, Cone.NONNEG)),
    MATRIX_INEQUALITIES(EnumSet.of(Cone.NONNEG, Cone.PSD)),
    REAL(EnumSet.of(
            Cone.ZERO, Cone.NONNEG, Cone.SOC, Cone.RSOC, Cone.PSD, Cone.EXP, Cone.EXP_DUAL, Cone.POW, Cone.POW_DUAL)),
    ALL(EnumSet.allOf(Cone.class));

    @SuppressWarnings("ImmutableEnumChecker") // Never changed, and never handed out.
    private final Set<Cone> cones;

    ConeSet(Set<Cone> cones) {
        this.cones = cones;
    }

    /** The first lowering that brings the block into this set, or null if there is none. */
    @Nullable
    Lowering lowering(Block block) {
        if (cones.contains(block.cone())) {
            return Lowering.NONE;
        }
        for (Lowering lowering : Lowering.of(block)) {
            if (cones.contains(lowering.cone(block))) {
                return lowering;
            }
        }
        return null;
    }

    /** What keeps the model out of this set, in words that complete "cannot hold". */
    public Optional<String> obstacle(Model model) {
        if (model.isQuadratic() && this != ALL && this != QUADRATIC_PROGRAM) {
            return Optional.of("a quadratic objective");
        }
        long rows = 0;
        for (Block block : model.blocks()) {
            Lowering lowering = lowering(block);
            String name = block.cone().label();
            if (lowering == null) {
                return Optional.of((name.startsWith("e") ? "an " : "a ") + name + " cone"
                        + (this == LINEAR || this == QUADRATIC_PROGRAM ? ", only linear constraints" : ""));
            }
            if (lowering != Lowering.NONE
                    && lowering.cone(block) == Cone.PSD
                    && lowering.size(block) > Limits.PSD_ORDER) {
                return Optional.of("a " + name + " cone of size " + block.size() + ": "
                        + Limits.past("its matrix's order", Limits.PSD_ORDER));
            }
            rows += lowering.target(block).rows();
        }
        return rows > Limits.DIMENSION
                ? Optional.of("this model: " + Limits.past("the number of rows", Limits.DIMENSION))
                : Optional.empty();
    }
}
