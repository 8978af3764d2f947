package org.conecert.program.reduce;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.program.ExactVectors;
import org.conecert.program.Membership;
import org.conecert.program.Program;
import org.jspecify.annotations.Nullable;

/** The steps and Farkas vectors that signs alone reveal, with no search. */
public final class SignReduction {
    private SignReduction() {}

    /** A direction of the other side, in its cone, that confines {@code side} or proves it infeasible; or null. */
    public static Ratio @Nullable [] find(Program program, Side side) {
        SparseVector found = side == Side.DUAL ? oneSignedColumns(program) : constantRays(program);
        return found.nonZeros() == 0 ? null : found.toArray();
    }

    /** ⟨A_j, y⟩ = c_j with ±A_j in the cone and ±c_j ≤ 0. */
    private static SparseVector oneSignedColumns(Program program) {
        SparseVector.Builder step = SparseVector.builder();
        for (int j = 0; j < program.variables(); j++) {
            SparseVector column = program.columns().get(j);
            // In every cone, a member's first non-zero entry is positive.
            int sign = column.nonZeros() == 0 ? 0 : column.value(0).signum();
            int number = sign * program.c().get(j).signum();
            if (sign != 0
                    && number <= 0
                    && signsAllow(program, column, sign)
                    && Membership.holds(program, Side.PRIMAL, column.times(Ratio.of(sign)), false)) {
                if (number < 0) {
                    return ExactVectors.unit(program.variables(), j).times(Ratio.of(sign));
                }
                step.add(j, Ratio.of(sign));
            }
        }
        return step.build(program.variables());
    }

    /** A quick test that nearly every column fails. */
    private static boolean signsAllow(Program program, SparseVector column, int sign) {
        for (int k = 0; k < column.nonZeros(); k++) {
            int block = program.blockOf(column.index(k));
            int first = program.firstRow(block);
            int row = column.index(k) - first;
            IntPredicate positive = at -> column.get(first + at).signum() == sign;
            boolean allowed = switch (program.blocks().get(block).cone()) {
                case ZERO -> false;
                case NONNEG -> column.value(k).signum() == sign;
                case SOC, RSOC -> positive.test(0);
                case PSD ->
                    positive.test(Block.entry(Block.entryRow(row), Block.entryRow(row)))
                            && positive.test(Block.entry(Block.entryColumn(row), Block.entryColumn(row)));
            };
            if (!allowed) {
                return false;
            }
        }
        return true;
    }

    /** A ray y whose pairing with s is a constant ≤ 0, or two rays whose pairings add up to one. */
    private static SparseVector constantRays(Program program) {
        List<SparseVector> rays = simpleRays(program);
        int[] rows = rays.stream()
                .flatMapToInt(ray -> IntStream.range(0, ray.nonZeros()).map(ray::index))
                .distinct()
                .toArray();
        List<SparseVector> forms = program.transposed(rows);
        int[] place = new int[program.rows()];
        IntStream.range(0, rows.length).forEach(k -> place[rows[k]] = k);
        Ratio[] b = program.b().toArray();
        Map<SparseVector, SparseVector> tightest = new HashMap<>();
        List<SparseVector> candidates = new ArrayList<>();
        for (SparseVector ray : rays) {
            SparseVector form =
                    ExactVectors.combine(forms, ExactVectors.move(ray, place, rows.length), program.variables());
            if (form.nonZeros() == 0) {
                candidates.add(ray);
                continue;
            }
            Ratio scale = Ratio.ONE.over(form.value(0).abs());
            SparseVector scaled = ray.times(scale);
            SparseVector opposite = tightest.get(form.times(scale.negate()));
            if (opposite != null) {
                candidates.add(ExactVectors.combine(
                        List.of(scaled, opposite), SparseVector.of(Ratio.ONE, Ratio.ONE), b.length));
            }
            tightest.merge(
                    form.times(scale),
                    scaled,
                    (old, now) -> Program.dot(now, b).compareTo(Program.dot(old, b)) < 0 ? now : old);
        }
        SparseVector.Builder step = SparseVector.builder();
        for (SparseVector candidate : candidates) {
            int number = Program.dot(candidate, b).signum();
            if (number < 0) {
                return candidate;
            }
            if (number == 0) {
                ExactVectors.addAt(step, 0, candidate);
            }
        }
        return step.build(program.rows());
    }

    /** The non-negative rows, the diagonal entries, and s0 ± s1. */
    private static List<SparseVector> simpleRays(Program program) {
        List<SparseVector> rays = new ArrayList<>();
        for (int k = 0; k < program.blocks().size(); k++) {
            Block block = program.blocks().get(k);
            int first = program.firstRow(k);
            if (block.cone() == Cone.SOC) {
                for (int sign = -1; sign <= 1; sign++) {
                    Ratio second = Ratio.of(block.size() > 1 ? sign : 0);
                    rays.add(SparseVector.builder()
                            .add(first, Ratio.ONE)
                            .add(first + 1, second)
                            .build(program.rows()));
                }
            } else if (block.cone() != Cone.ZERO) {
                for (int i = 0; i < block.size(); i++) {
                    rays.add(ExactVectors.unit(
                            program.rows(), first + (block.cone() == Cone.PSD ? Block.entry(i, i) : i)));
                }
            }
        }
        return rays;
    }
}
