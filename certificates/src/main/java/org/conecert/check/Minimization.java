package org.conecert.check;

import org.conecert.certificate.Side;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;

/** The linear maps of a model, with c and c0 negated if it maximizes. */
record Minimization(Model model) {
    /** Turns a figure of the model into one of the minimization, and back. */
    Ratio signed(Ratio value) {
        return model.sense() == Sense.MIN ? value : value.negate();
    }

    /** What must lie in the cone for this point to be feasible: A x + b, or y once its equations are checked. */
    SparseVector slack(Side side, SparseVector point) throws Violation {
        if (side == Side.PRIMAL) {
            return Vectors.sum(product(point), model.b());
        }
        requireEquations(point, model.c());
        return point;
    }

    /** c·x + c0, or c0 − ⟨b,y⟩. */
    Ratio objective(Side side, SparseVector point) {
        Ratio number = number(side.other(), point);
        return signed(model.c0()).plus(side == Side.PRIMAL ? number : number.negate());
    }

    /** The image of a vector in this side's chain: y once its equations are checked, or A x. */
    SparseVector image(Side side, SparseVector vector) throws Violation {
        if (side == Side.DUAL) {
            return product(vector);
        }
        requireEquations(vector, SparseVector.zero(model.variables()));
        return vector;
    }

    /** The number of a vector in this side's chain: ⟨b,y⟩, or c·x. */
    Ratio number(Side side, SparseVector vector) {
        return side == Side.PRIMAL
                ? Vectors.dot(model.b(), weighted(vector))
                : signed(Vectors.dot(model.c(), vector.toArray()));
    }

    private SparseVector product(SparseVector x) throws Violation {
        requireSize(x, model.variables(), "variables");
        return Vectors.combination(model::column, x, model.rows());
    }

    private void requireEquations(SparseVector y, SparseVector costs) throws Violation {
        requireSize(y, model.rows(), "rows");
        Ratio[] weighted = weighted(y);
        for (int j = 0; j < model.variables(); j++) {
            Ratio found = Vectors.dot(model.column(j), weighted);
            Ratio wanted = signed(costs.get(j));
            if (found.compareTo(wanted) != 0) {
                throw new Violation("the equation of " + Words.variable(model, j) + " is off by "
                        + Words.number(found.minus(wanted)) + ": <A_j, y> must be " + Words.number(wanted));
            }
        }
    }

    /** y with its off-diagonal psd rows doubled, so that ⟨·,y⟩ is a plain dot product. */
    private Ratio[] weighted(SparseVector y) {
        Ratio[] weighted = y.toArray();
        for (int k = 0; k < y.nonZeros(); k++) {
            int row = y.index(k);
            if (model.weight(row) == 2) {
                weighted[row] = y.value(k).timesPowerOfTwo(1);
            }
        }
        return weighted;
    }

    private static void requireSize(SparseVector vector, int size, String what) throws Violation {
        if (vector.size() != size) {
            throw new Violation("it has " + vector.size() + " entries, and the model has " + size + " " + what);
        }
    }
}
