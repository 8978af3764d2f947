package org.conecert.audit.results;

import java.util.stream.IntStream;
import org.conecert.certificate.Side;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;
import org.conecert.program.Program;

/** Exact objective values of vectors that need not be feasible. */
public final class Products {
    private Products() {}

    /** In the model's own sense, with its constant. */
    public static Ratio objective(Model model, Side side, SparseVector point) {
        Ratio cost = Program.of(model).cost(side, point.toArray());
        return model.c0().plus((side == Side.PRIMAL) == (model.sense() == Sense.MIN) ? cost : cost.negate());
    }

    /** For a minimization. */
    static boolean meetsDualEquations(Model model, SparseVector y) {
        Program program = Program.of(model);
        Ratio[] entries = y.toArray();
        return IntStream.range(0, model.variables())
                .allMatch(j -> Program.dot(program.weighted(model.column(j)), entries)
                        .equals(model.c().get(j)));
    }
}
