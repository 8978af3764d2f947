package org.conecert.check.cone;

import java.util.List;
import java.util.function.IntFunction;
import org.conecert.check.matrix.FieldVector;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/**
 * The exponential cone, or its dual. The symmetric map T(y) = (y0, −y2, y2 − y1) takes exp* onto exp, so one test serves
 * both: the cone exp tests T(y) in place of y.
 *
 * @param dual whether this is exp*, whose images belong in exp
 */
record ExponentialCone(boolean dual, Runnable checkpoint) implements BlockCone {
    @Override
    public BlockFace cut(FieldVector image, IntFunction<String> rowNames) throws Violation {
        SparseVector y = Heads.rational(image);
        List<SparseVector> rays = dual
                ? orthogonal(y.get(0), y.get(1), y.get(2))
                : orthogonal(y.get(0), y.get(2).negate(), y.get(2).minus(y.get(1)));
        // T(y)·r = y·T(r), so T takes the rays of exp* that are orthogonal to T(y) to those of exp orthogonal to y.
        return new RayFace(rays.stream()
                .map(r -> dual
                        ? r
                        : SparseVector.of(r.get(0), r.get(2).negate(), r.get(2).minus(r.get(1))))
                .map(FieldVector::of)
                .toList());
    }

    /** Requires s, which is not 0, to be in exp, and returns the rays of exp* that are orthogonal to it. */
    private List<SparseVector> orthogonal(Ratio s0, Ratio s1, Ratio s2) throws Violation {
        if (s1.signum() == 0 && s0.signum() >= 0 && s2.signum() <= 0) {
            // The part that only the closure holds. It is orthogonal to (0, 1, 0), and (0, 0, −1) is to (1, 0, 0) too.
            return s0.signum() == 0 ? List.of(ray(1, 0, 0), ray(0, 1, 0)) : List.of(ray(0, 1, 0));
        }
        int side = s0.signum() > 0 && s1.signum() > 0 ? compare(s0, s1, s2) : -1;
        if (side < 0) {
            throw new Violation("outside the cone: it needs "
                    + (dual ? "s0 >= s1*exp(s2/s1) with s1 > 0" : "s0 >= -s2*exp(s1/s2 - 1) with s2 < 0")
                    + ", or to be a limit of such points");
        }
        return side == 0 ? List.of(ray(1, -1, -1)) : List.of();
    }

    /**
     * The sign of log(s0/s1) − s2/s1. By Lindemann's theorem, the exponential of a rational other than 0 is irrational. So
     * (1, 1, 0) spans the only rational ray of the curved boundary.
     */
    private int compare(Ratio s0, Ratio s1, Ratio s2) throws Violation {
        if (s2.signum() == 0) {
            return s0.compareTo(s1);
        }
        return Logarithm.sign(
                List.of(new Logarithm.Term(Ratio.ONE, s0.over(s1))), s2.over(s1).negate(), checkpoint);
    }

    private static SparseVector ray(int y0, int y1, int y2) {
        return SparseVector.of(Ratio.of(y0), Ratio.of(y1), Ratio.of(y2));
    }

    @Override
    public int rank() {
        return 3;
    }

    /** A point stays in exp when s0 rises or s2 falls, and in exp* when s0 or s1 rises. The third row goes both ways. */
    @Override
    public List<FieldVector> corners(FieldVector centre, SparseVector spread) {
        Ratio e0 = spread.get(0).negate();
        Ratio e1 = spread.get(1);
        Ratio e2 = spread.get(2);
        return List.of(
                centre.plus(SparseVector.of(e0, e1.negate(), e2)),
                centre.plus(dual ? SparseVector.of(e0, e1, e2) : SparseVector.of(e0, e1.negate(), e2.negate())));
    }

    @Override
    public String boundary(BlockFace left, IntFunction<String> rowNames) {
        return "a ray of the dual cone is orthogonal to it";
    }

    @Override
    public String describe(int rank) {
        return RayFace.describe(rank);
    }
}
