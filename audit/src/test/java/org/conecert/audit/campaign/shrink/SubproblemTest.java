package org.conecert.audit.campaign.shrink;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.conecert.audit.campaign.harness.LoadedProblem;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.generate.ConeChoice;
import org.conecert.generate.Family;
import org.conecert.generate.Generator;
import org.conecert.generate.Planted;
import org.conecert.generate.Recipe;
import org.conecert.io.Format;
import org.junit.jupiter.api.Test;

class SubproblemTest {
    @Test
    void aCutKeepsBothSidesFeasible() {
        for (ConeChoice shape : ConeChoice.USUAL) {
            Planted planted = Generator.generate(new Recipe(Family.WELL_POSED, shape, Side.PRIMAL, 9, 0, 1, 7));
            LoadedProblem whole = new LoadedProblem(planted.model(), Format.JSON, planted.certificate());
            LoadedProblem cut = Subproblem.indices(Subproblem.variables(whole, j -> j % 2 == 1), i -> i % 4 == 2);
            assertTrue(cut.model().rows() < whole.model().rows());
            assertTrue(cut.model().variables() < whole.model().variables());
            assertEquals(
                    2,
                    Checker.check(cut.model(), cut.known()).accepted().stream()
                            .filter(holds -> holds.claim().kind() == Kind.FEASIBLE)
                            .count(),
                    shape.label());
        }
    }

    @Test
    void everyConeAndAQuadraticObjectiveCanBeCut() {
        for (ConeChoice cone : ConeChoice.values()) {
            Planted planted = Generator.generate(new Recipe(Family.QUADRATIC, cone, Side.PRIMAL, 4, 0, 0, 7));
            LoadedProblem whole = new LoadedProblem(planted.model(), Format.JSON, planted.certificate());
            LoadedProblem cut = Subproblem.indices(Subproblem.variables(whole, j -> j % 3 == 1), i -> i % 7 == 2);
            assertTrue(
                    cut.model().isQuadratic()
                            && cut.model().rows() < whole.model().rows(),
                    cone.label());
            assertTrue(Checker.check(cut.model(), cut.known()).valid(), cone.label());
        }
    }
}
