package org.conecert.experiments;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.conecert.fast.jordan.Algebra;
import org.conecert.fast.jordan.Frame;
import org.conecert.fast.jordan.QuadraticMap;
import org.conecert.fast.jordan.Vectors;
import org.conecert.fast.paper.Projection;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * An enclosure of log δ. Any interior x in L with ‖x‖² = r gives det x ≤ δ, and any interior y gives
 * δ ≤ (‖Py‖/√r)^r / det y. With y = x⁻¹ the two meet at the maximum of log det x − ‖x‖²/2 on L.
 */
record Delta(double lower, double upper, double[] point) {
    private static final int MOST_NEWTON_STEPS = 200;
    private static final double CONVERGED = 1e-9;

    /** Takes damped Newton steps from an interior point of L. */
    static Delta enclose(Algebra algebra, Projection projection, double[] start) {
        int r = algebra.rank();
        double[] x = projection.apply(start);
        Vectors.scale(Math.sqrt(r) / Vectors.norm(x), x);
        for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
            if (!(newton(algebra, projection, x) > CONVERGED)) {
                break;
            }
        }
        double logDet = algebra.logDeterminant(x);
        double[] py = projection.apply(inverse(algebra.decompose(x), x.length));
        return new Delta(
                logDet - r * Math.log(Vectors.norm(x) / Math.sqrt(r)),
                logDet + r * Math.log(Vectors.norm(py) / Math.sqrt(r)),
                x);
    }

    /** Moves x by one step, and returns Newton's decrement. */
    private static double newton(Algebra algebra, Projection projection, double[] x) {
        int n = x.length;
        Frame frame = algebra.decompose(x);
        double[] gradient = projection.apply(inverse(frame, n));
        Vectors.add(-1, x, gradient);
        QuadraticMap curvature = frame.scaling(eigenvalues(frame, value -> 1 / (value * value)));
        DMatrixRMaj hessian = CommonOps_DDRM.identity(n);
        for (int i = 0; i < n; i++) {
            double[] unit = new double[n];
            unit[i] = 1;
            double[] column = projection.apply(curvature.apply(projection.apply(unit)));
            for (int j = 0; j < n; j++) {
                hessian.add(j, i, column[j]);
            }
        }
        DMatrixRMaj solution = new DMatrixRMaj(n, 1);
        CommonOps_DDRM.solve(hessian, DMatrixRMaj.wrap(n, 1, gradient), solution);
        double[] direction = projection.apply(solution.getData());
        double decrement = Math.sqrt(Math.abs(Vectors.dot(direction, gradient)));
        Vectors.add(1 / (1 + decrement), direction, x);
        return decrement;
    }

    private static double[] inverse(Frame frame, int dimension) {
        double[] inverse = new double[dimension];
        frame.compose(eigenvalues(frame, value -> 1 / value), inverse);
        return inverse;
    }

    private static double[] eigenvalues(Frame frame, DoubleUnaryOperator function) {
        return Arrays.stream(frame.values()).map(function).toArray();
    }
}
