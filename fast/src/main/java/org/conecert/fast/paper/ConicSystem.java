package org.conecert.fast.paper;

import java.util.List;
import org.conecert.fast.jordan.Algebra;
import org.conecert.fast.jordan.Vectors;
import org.conecert.model.Block;

/**
 * Asks for an interior point of the blocks' cone in L = {y : ⟨a, y⟩ = 0 for each equation a}, or in the span of the
 * equations. Coordinates and pairing are the model's. Equations may be dependent, zero or absent.
 */
public record ConicSystem(List<Block> blocks, List<double[]> equations) {
    public ConicSystem {
        blocks = List.copyOf(blocks);
        equations = List.copyOf(equations);
        if (blocks.isEmpty()) {
            throw new IllegalArgumentException("a conic system needs at least one block");
        }
        int rows = Algebra.of(blocks).dimension();
        for (int i = 0; i < equations.size(); i++) {
            double[] equation = equations.get(i);
            if (equation.length != rows) {
                throw new IllegalArgumentException("equation " + i + " has " + equation.length
                        + " entries, but the blocks have " + rows + " rows");
            }
            if (!Double.isFinite(Vectors.maxAbs(equation))) {
                throw new IllegalArgumentException("equation " + i + " has an entry that is not finite");
            }
        }
    }

    public Algebra algebra() {
        return Algebra.of(blocks);
    }

    /** The vector whose dot product with any a is ⟨a, y⟩: y with its matrices' off-diagonal rows doubled. */
    double[] weighted(double[] y) {
        double[] weighted = y.clone();
        int start = 0;
        for (Block block : blocks) {
            for (int row = 0; row < block.rows(); row++) {
                weighted[start + row] *= block.weight(row);
            }
            start += block.rows();
        }
        return weighted;
    }
}
