package org.conecert.search.cone;

import static org.conecert.search.Samples.arithmetics;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.numerics.dense.Matrix;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.conecert.search.Samples;
import org.conecert.search.problem.FloatProgram;
import org.conecert.search.schur.SchurComplement;
import org.conecert.search.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/** One cone in one arithmetic, with a source of points, and its scaling's operations as functions. */
final class Subject {
    final Block block;
    final FloatProgram program;
    final SearchCone cone;
    private final boolean hkm;
    private final Random random = new Random(7);

    private Subject(Block block, int variables, boolean hkm, Arithmetic arithmetic) {
        this.block = block;
        this.hkm = hkm;
        program = new FloatProgram(Samples.program(List.of(block), variables, 1), false).in(arithmetic);
        cone = program.parts.get(0).cone();
    }

    /** Every cone that has an interior, on each of its ways to scale, in every arithmetic. */
    static Stream<Subject> all() {
        int wide = Tuning.WIDEST_DENSE_SECOND_ORDER + 1;
        return arithmetics().stream()
                .flatMap(arithmetic -> Stream.of(
                        new Subject(Block.inequalities(5), 3, false, arithmetic),
                        new Subject(new Block(Cone.SOC, 2), 1, false, arithmetic),
                        new Subject(new Block(Cone.SOC, 5), 3, false, arithmetic),
                        new Subject(new Block(Cone.SOC, wide + 2), wide, false, arithmetic),
                        new Subject(new Block(Cone.EXP, 3), 2, false, arithmetic),
                        new Subject(Samples.power(3, 1, 4), 2, false, arithmetic),
                        new Subject(Samples.power(3, 1), 2, false, arithmetic),
                        new Subject(Samples.power(2, 2, 3), 2, false, arithmetic),
                        new Subject(Samples.power(Tuning.MOST_SEPARATE_ROWS + 1, 5, 1, 2, 7), 9, false, arithmetic),
                        new Subject(new Block(Cone.PSD, 4), 6, false, arithmetic),
                        new Subject(new Block(Cone.PSD, 4), 6, true, arithmetic)));
    }

    static Stream<Subject> nesterovTodd() {
        return all().filter(subject -> subject.cone instanceof SymmetricCone && !subject.hkm);
    }

    static Stream<Subject> byBarrier() {
        return all().filter(subject -> subject.cone instanceof BarrierCone);
    }

    Reals interior(Side side) {
        return Samples.interior(program, side, random);
    }

    /** Of length about 1. */
    Reals move() {
        Reals move = Samples.move(program, random);
        return move.scale(1 / Math.sqrt(move.dot(move).toDouble()));
    }

    Real of(double value) {
        return program.arithmetic.of(value);
    }

    @Nullable
    Scaling scaling(Reals y, Reals s) {
        int order = block.size();
        return hkm
                ? HkmScaling.at(
                        Matrix.over(y, order, order),
                        Matrix.over(s, order, order),
                        new SchurComplement(order, program.a.transpose()))
                : cone.scaling(y, s, Math.abs(y.dot(s).toDouble()) / cone.degree());
    }

    Pair at(Reals y, Reals s) {
        return new Pair(y, s, Objects.requireNonNull(scaling(y, s)));
    }

    Pair anyPair() {
        return at(interior(Side.DUAL), interior(Side.PRIMAL));
    }

    /** −∇F(s), as the cone's scaling gives it. */
    Reals negativeGradient(Reals s) {
        Pair pair = at(program.centre(Side.DUAL), s);
        return pair.unscaleDual(pair.centring(of(1), program.zeros(), program.zeros()));
    }

    @Override
    public String toString() {
        return block.cone().label() + " " + block.size() + " " + block.alpha() + (hkm ? " by HKM" : "") + " in "
                + program.arithmetic;
    }

    /** Each result is written over stale entries, which must not show. */
    record Pair(Reals y, Reals s, Scaling scaling) {
        private Reals stale() {
            return y.copy().fill(42);
        }

        Reals point(Side side) {
            return side == Side.PRIMAL ? s : y;
        }

        Reals lambda(Side side) {
            Reals out = stale();
            scaling.lambda(side, out);
            return out;
        }

        Reals scaleSlack(Reals v) {
            Reals out = stale();
            scaling.scaleSlack(v, out);
            return out;
        }

        Reals unscaleDual(Reals v) {
            Reals out = stale();
            scaling.unscaleDual(v, out);
            return out;
        }

        Reals timesH(Reals v) {
            Reals out = v.copy();
            scaling.applyH(out);
            return out;
        }

        Reals timesW(Reals v) {
            return unscaleDual(timesH(scaleSlack(v)));
        }

        Reals centring(Real target, Reals dual, Reals slack) {
            Reals out = stale();
            scaling.centring(target, dual, slack, out);
            return out;
        }
    }
}
