package org.conecert.program.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.ExactVectors;
import org.conecert.program.Program;
import org.conecert.program.cone.ConeFace;

/** A quadratic program's optimality conditions (Karush, Kuhn and Tucker), as feasibility on guessed faces. */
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

    /**
     * For any cones: the program whose primal points are the x and y, each on its side's face, that are feasible with w = x. They
     * are optimal if the faces are orthogonal. Its variables are x and then y.
     */
    public static Program onFaces(Program program, RationalFace primal, RationalFace dual) {
        List<Block> blocks = new ArrayList<>(program.blocks());
        Map<Integer, ConeFace> faces = new HashMap<>(primal.shrunk());
        int[] place = new int[program.rows()];
        Arrays.fill(place, -1);
        int size = program.rows();
        for (int k = 0; k < program.blocks().size(); k++) {
            Block block = program.blocks().get(k);
            if (!block.isEquations()) {
                faces.put(blocks.size(), dual.shrunk().getOrDefault(k, ConeFace.WHOLE));
                blocks.add(block.dual());
                for (int row = program.firstRow(k); row < program.firstRow(k + 1); row++) {
                    place[row] = size++;
                }
            }
        }
        blocks.add(Block.equations(program.variables()));
        SparseVector noY = SparseVector.zero(size - program.rows());

        List<SparseVector> columns = new ArrayList<>();
        for (int j = 0; j < program.variables(); j++) {
            columns.add(ExactVectors.join(
                    ExactVectors.join(program.columns().get(j), noY),
                    program.q().columns().get(j)));
        }
        List<SparseVector> adjoint = ExactVectors.transpose(
                program.columns().stream().map(program::weighted).toList(), program.rows());
        for (int row = 0; row < program.rows(); row++) {
            SparseVector inCone = ExactVectors.move(ExactVectors.unit(program.rows(), row), place, size);
            columns.add(ExactVectors.join(inCone, adjoint.get(row).times(Ratio.of(-1))));
        }
        SparseVector b = ExactVectors.join(ExactVectors.join(program.b(), noY), program.c());
        Program pairs = new Program(blocks, columns, b, SparseVector.zero(columns.size()), Ratio.ZERO);
        return new RationalFace(faces).confine(pairs, Side.PRIMAL).program();
    }
}
