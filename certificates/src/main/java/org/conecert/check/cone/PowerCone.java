package org.conecert.check.cone;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.conecert.check.cone.Logarithm.Term;
import org.conecert.check.matrix.FieldVector;
import org.conecert.check.matrix.Vectors;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;

/**
 * A power cone, or its dual. The head is the rows that have a weight, and the tail z is the others.
 *
 * @param alpha positive, with the sum 1
 * @param dual whether this is pow*, whose images belong in pow
 */
record PowerCone(List<Ratio> alpha, boolean dual, Runnable checkpoint) implements BlockCone {
    @Override
    public BlockFace cut(FieldVector image, IntFunction<String> rowNames) throws Violation {
        SparseVector s = Heads.rational(image);
        int head = alpha.size();
        List<FieldVector> unitRays = new ArrayList<>();
        for (int i = 0; i < head; i++) {
            Heads.requireNonNegative(image, i, rowNames);
            if (s.get(i).signum() == 0) {
                unitRays.add(
                        FieldVector.of(SparseVector.builder().add(i, Ratio.ONE).build(s.size())));
            }
        }
        SparseVector z = Vectors.window(s, head, s.size() - head);
        if (z.nonZeros() == 0) {
            // What is orthogonal to s is 0 wherever s is positive, and so it is 0 in the tail too.
            return new RayFace(unitRays);
        }
        Ratio square = Vectors.dot(z, z);
        int side = unitRays.isEmpty() ? compare(s, square) : -1;
        if (side < 0) {
            throw new Violation("outside the cone: the product of the powers is less than the norm of the other rows");
        }
        if (side > 0) {
            return RayFace.of();
        }
        // The inequalities of the means and of Cauchy and Schwarz are both tight on this ray alone.
        return RayFace.of(FieldVector.of(Vectors.map(
                s, (i, value) -> i < head ? alpha.get(i).times(square).over(value) : value.negate())));
    }

    /** The sign of Σ αᵢ·log uᵢ − ½·log ‖z‖², where uᵢ is sᵢ in pow and sᵢ/αᵢ in pow*. */
    private int compare(SparseVector s, Ratio square) throws Violation {
        List<Term> terms = new ArrayList<>(List.of(new Term(Ratio.of(-1, 2), square)));
        for (int i = 0; i < alpha.size(); i++) {
            terms.add(new Term(alpha.get(i), dual ? s.get(i) : s.get(i).over(alpha.get(i))));
        }
        int rough = Logarithm.sign(terms, Ratio.ZERO, Logarithm.FIRST_BITS, checkpoint);
        return rough != 0 || cancel(terms) ? rough : Logarithm.sign(terms, Ratio.ZERO, checkpoint);
    }

    /**
     * Whether the terms add up to exactly 0. It rewrites them over whole bases with no common factors, whose logarithms
     * are independent over the rationals. No power is formed, so the weights may have long denominators.
     */
    private boolean cancel(List<Term> terms) {
        Deque<Map.Entry<BigInteger, Ratio>> pending = new ArrayDeque<>();
        for (Term term : terms) {
            pending.add(Map.entry(term.base().numerator(), term.weight()));
            pending.add(Map.entry(term.base().denominator(), term.weight().negate()));
        }
        Map<BigInteger, Ratio> coprime = new HashMap<>();
        while (!pending.isEmpty()) {
            checkpoint.run();
            BigInteger a = pending.element().getKey();
            Ratio weight = pending.remove().getValue();
            if (a.equals(BigInteger.ONE) || weight.signum() == 0) {
                continue;
            }
            Map.Entry<BigInteger, Ratio> other = coprime.entrySet().stream()
                    .filter(entry -> !entry.getKey().gcd(a).equals(BigInteger.ONE))
                    .map(entry -> Map.entry(entry.getKey(), entry.getValue()))
                    .findAny()
                    .orElse(null);
            if (other == null) {
                coprime.put(a, weight);
            } else {
                // The product of all bases falls by the common factor, so this ends.
                BigInteger common = a.gcd(other.getKey());
                coprime.remove(other.getKey());
                pending.add(Map.entry(a.divide(common), weight));
                pending.add(Map.entry(other.getKey().divide(common), other.getValue()));
                pending.add(Map.entry(common, weight.plus(other.getValue())));
            }
        }
        return coprime.isEmpty();
    }

    /** Above that of any smaller face, which has one ray or fewer rays than the head has rows. */
    @Override
    public int rank() {
        return alpha.size() + 1;
    }

    @Override
    public List<FieldVector> corners(FieldVector centre, SparseVector spread) {
        return List.of(Heads.worst(centre, spread, alpha.size()));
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
