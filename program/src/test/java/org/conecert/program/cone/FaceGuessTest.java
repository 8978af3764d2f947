package org.conecert.program.cone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Reals;
import org.conecert.program.ExactVectors;
import org.conecert.program.Feasibility;
import org.conecert.program.Members;
import org.conecert.program.Program;
import org.conecert.program.reduce.RationalFace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FaceGuessTest {
    /** The trend of limit + μ·inside, from μ = 10⁻¹⁰ to 10⁻²⁰. */
    private static Trend trend(ExactCone cone, Ratio[] limit, Ratio[] inside) {
        Spectrum earlier = cone.spectrum(rounded(ExactVectors.plus(limit, Ratio.parse("1e-10"), inside)));
        Spectrum now = cone.spectrum(rounded(ExactVectors.plus(limit, Ratio.parse("1e-20"), inside)));
        BitSet staying = new BitSet();
        for (int i = 0; i < now.values().length; i++) {
            staying.set(i, now.values()[i] > 0.6 * Math.abs(earlier.values()[i]));
        }
        return new Trend(now, earlier, staying, 2);
    }

    private static Reals rounded(Ratio[] exact) {
        Reals reals = Arithmetic.DOUBLE_DOUBLE.zeros(exact.length);
        for (int i = 0; i < exact.length; i++) {
            reals.set(i, Arithmetic.DOUBLE_DOUBLE.of(exact[i]));
        }
        return reals;
    }

    @ParameterizedTest
    @EnumSource
    void theLikeliestFaceHoldsTheLimitInItsRelativeInterior(Cone kind) {
        Random random = new Random(10);
        for (int k = 0; k < 60; k++) {
            Block block = Members.block(random, kind);
            Ratio[] limit = Members.complementary(random, block).s();
            ExactCone cone = ExactCones.of(block, Side.PRIMAL);
            ConeFace face = cone.facesNear(trend(cone, limit, Members.interior(random, block, false)))
                    .get(0);
            Program program =
                    new Program(List.of(block), List.of(), SparseVector.of(limit), SparseVector.zero(0), Ratio.ZERO);
            Program confined = new RationalFace(Map.of(0, face))
                    .confine(program, Side.PRIMAL)
                    .program();
            assertTrue(Feasibility.holds(confined, Side.PRIMAL, Kind.STRICTLY_FEASIBLE, Members.of()));
            assertEquals(
                    Feasibility.holds(program, Side.PRIMAL, Kind.STRICTLY_FEASIBLE, Members.of()),
                    face.equals(ConeFace.WHOLE));
        }
    }

    /** The equations of a span have the limit's face as their solutions, which its confined program's equations count. */
    @ParameterizedTest
    @EnumSource(names = {"ZERO", "NONNEG", "SOC", "RSOC", "PSD"})
    void theSpanHoldsTheLimitAndHasTheFacesDimension(Cone kind) {
        Random random = new Random(14);
        for (int k = 0; k < 60; k++) {
            Block block = Members.block(random, kind);
            Ratio[] limit = Members.complementary(random, block).s();
            ExactCone cone = ExactCones.of(block, Side.PRIMAL);
            Trend trend = trend(cone, limit, Members.interior(random, block, false));
            FaceSpan span = cone.spanNear(trend);
            for (List<FaceSpan.Term> equation : span.equations()) {
                double sum = equation.stream()
                        .mapToDouble(term -> span.numbers()
                                .get(term.number())
                                .times(limit[term.row()])
                                .toDouble())
                        .sum();
                assertEquals(0, sum, 1e-12);
            }
            assertTrue(span.bits() > 50 && span.trusting(0.5).bits() < span.bits());
            for (ConeFace face : List.of(cone.facesNear(trend).get(0), cone.rationalPartNear(trend))) {
                Program program = new Program(
                        List.of(block), List.of(), SparseVector.of(limit), SparseVector.zero(0), Ratio.ZERO);
                Program confined = new RationalFace(Map.of(0, face))
                        .confine(program, Side.PRIMAL)
                        .program();
                assertEquals(
                        confined.equationRows().length - program.equationRows().length,
                        span.equations().size());
            }
        }
    }

    /** The matrices that vanish on (1, √2, 0) and are rational vanish on the first two unit vectors. */
    @Test
    void theRationalPartOfAnIrrationalFaceIsSmaller() {
        Ratio root = Arithmetic.withBits(256).of(2).sqrt().toRatio();
        ExactCone cone = ExactCones.of(new Block(Cone.PSD, 3), Side.PRIMAL);
        Ratio[] limit =
                Members.gram(List.of(SparseVector.of(root, Ratio.of(-1), Ratio.ZERO), ExactVectors.unit(3, 2)), 3);
        List<SparseVector> range = ((ExactSemidefinite.Face)
                        cone.rationalPartNear(trend(cone, limit, Members.of(1, 0, 1, 0, 0, 1))))
                .range();
        assertEquals(1, range.size());
        assertEquals(2, range.get(0).index(0));
    }

    @Test
    void anIrrationalRayIsNoRationalFace() {
        Ratio root = Arithmetic.withBits(256).of(2).sqrt().toRatio();
        ExactCone cone = ExactCones.of(new Block(Cone.SOC, 3), Side.PRIMAL);
        assertEquals(
                List.of(), cone.facesNear(trend(cone, new Ratio[] {root, Ratio.ONE, Ratio.ONE}, Members.of(1, 0, 0))));
    }

    @Test
    void aRangeThatStillMovesIsNotGuessed() {
        ExactCone cone = ExactCones.of(new Block(Cone.PSD, 2), Side.PRIMAL);
        Trend settled = trend(cone, Members.of(1, 1, 1), Members.of(1, 0, 1));
        Trend elsewhere = trend(cone, Members.of(1, 0, 0), Members.of(1, 0, 1));
        assertFalse(cone.facesNear(settled).isEmpty());
        assertEquals(List.of(), cone.facesNear(new Trend(settled.now(), elsewhere.earlier(), settled.staying(), 2)));
    }
}
