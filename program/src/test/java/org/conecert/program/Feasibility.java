package org.conecert.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.check.Verdict;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/** The checker's word on a program's vectors, and feasible vectors found with no help from any reduction. */
public final class Feasibility {
    private static final int TRIES = 4;

    private Feasibility() {}

    public static Model model(Program program) {
        Model.Builder model = Model.builder().c0(program.offset());
        program.blocks().forEach(model::addBlock);
        model.addVariables(program.variables());
        for (int row = 0; row < program.rows(); row++) {
            model.b(row, program.b().get(row));
            for (int j = 0; j < program.variables(); j++) {
                model.a(row, j, program.columns().get(j).get(row));
            }
        }
        IntStream.range(0, program.variables())
                .forEach(j -> model.c(j, program.c().get(j)));
        for (int j = 0; j < program.q().columns().size(); j++) {
            for (int i = 0; i <= j; i++) {
                model.q(i, j, program.q().columns().get(j).get(i));
            }
        }
        return model.build();
    }

    /** With b = 0 and c = 0, so that its points are the program's directions. */
    public static Program homogeneous(Program program) {
        return new Program(
                program.blocks(),
                program.columns(),
                SparseVector.zero(program.rows()),
                SparseVector.zero(program.variables()),
                Ratio.ZERO);
    }

    public static Verdict check(Program program, Side side, Kind kind, Ratio[] vector) {
        return Checker.check(model(program), new Claim(side, kind, List.of(SparseVector.of(vector)), null));
    }

    public static boolean holds(Program program, Side side, Kind kind, Ratio[] vector) {
        return check(program, side, kind, vector) instanceof Verdict.Holds;
    }

    /** A strictly feasible point, or null: random interior points are projected on the side's equations. */
    public static Ratio[] interiorPoint(Random random, Program program, Side side) {
        int length = program.length(side);
        int[] rows = program.equationRows();
        List<SparseVector> equations = side == Side.PRIMAL
                ? program.transposed(rows)
                : program.columns().stream().map(program::weighted).toList();
        Ratio[] rhs = side == Side.PRIMAL
                ? Arrays.stream(rows)
                        .mapToObj(row -> program.b().get(row).negate())
                        .toArray(Ratio[]::new)
                : program.c().toArray();
        var solutions = ExactVectors.eliminate(equations, length);
        Ratio[] point = solutions.complete(Members.small(random, length), rhs);
        List<Ratio[]> moves = solutions.kernel();
        List<SparseVector> images = moves.stream()
                .map(move -> SparseVector.of(program.image(side, move, true)))
                .toList();
        List<SparseVector> gram = new ArrayList<>();
        images.forEach(image -> gram.add(SparseVector.of(products(images, image.toArray()))));
        var normalEquations = ExactVectors.eliminate(gram, moves.size());
        for (int tries = 0; point != null && tries < TRIES; tries++) {
            // The first try aims at an interior point, and each later one moves on by another.
            Ratio[] wanted =
                    Planted.joined(program.blocks(), block -> Members.interior(random, block, side == Side.DUAL));
            if (tries == 0) {
                wanted = ExactVectors.plus(wanted, Ratio.of(-1), program.image(side, point, false));
            }
            Ratio[] weights = normalEquations.complete(Members.small(random, moves.size()), products(images, wanted));
            for (int k = 0; k < moves.size(); k++) {
                point = ExactVectors.plus(point, weights[k], moves.get(k));
            }
            point = Arrays.stream(point).map(Ratio::reduced).toArray(Ratio[]::new);
            if (holds(program, side, Kind.STRICTLY_FEASIBLE, point)) {
                return point;
            }
        }
        return null;
    }

    private static Ratio[] products(List<SparseVector> vectors, Ratio[] v) {
        return vectors.stream().map(u -> Program.dot(u, v)).toArray(Ratio[]::new);
    }
}
