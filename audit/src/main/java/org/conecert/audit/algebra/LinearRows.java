package org.conecert.audit.algebra;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.program.reduce.Restriction;

/** Equations or inequalities. */
record LinearRows(Block block) implements AuditedCone {
    @Override
    public Ratio distance(Ratio[] vector) {
        return Arrays.stream(vector)
                .map(block.isEquations() ? Ratio::abs : Ratio::negate)
                .reduce(Ratio.ZERO, (a, b) -> a.compareTo(b) < 0 ? b : a);
    }

    @Override
    public Optional<Restriction> restrictedTo(int[] indices) {
        return indices.length == 0
                ? Optional.empty()
                : Optional.of(new Restriction(new Block(block.cone(), indices.length), indices));
    }

    @Override
    public Ratio[] centre() {
        return Collections.nCopies(block.size(), block.isEquations() ? Ratio.ZERO : Ratio.ONE)
                .toArray(Ratio[]::new);
    }

    @Override
    public Ratio[] inside(Ratio[] vector) {
        return Arrays.stream(vector)
                .map(entry -> block.isEquations() || entry.signum() < 0 ? Ratio.ZERO : entry)
                .toArray(Ratio[]::new);
    }
}
