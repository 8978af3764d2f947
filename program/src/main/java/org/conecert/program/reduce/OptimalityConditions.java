package org.conecert.program.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.ExactVectors;
import org.conecert.program.Program;

/** The linear part of a quadratic program's optimality conditions (Karush, Kuhn and Tucker). */
public final class OptimalityConditions {
    private OptimalityConditions() {}

    /**
     * The program whose dual points are the given one's with A w + b = 0 on these rows. If such a w is a primal point, and
     * y is 0 on the other rows, then both are optimal.
     */
    public static Program tightOn(Program program, int[] rows) {
        Program dual = program.constraints(Side.DUAL);
        List<SparseVector> equations = new ArrayList<>(dual.columns());
        SparseVector noY = SparseVector.zero(program.rows());
        program.transposed(rows).forEach(row -> equations.add(ExactVectors.join(noY, row)));
        Ratio[] constants = Arrays.stream(rows)
                .mapToObj(row -> program.b().get(row).negate())
                .toArray(Ratio[]::new);
        return new Program(
                dual.blocks(),
                equations,
                dual.b(),
                ExactVectors.join(dual.c(), SparseVector.of(constants)),
                dual.offset());
    }
}
