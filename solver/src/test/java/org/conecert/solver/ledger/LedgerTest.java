package org.conecert.solver.ledger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.model.Affine;
import org.conecert.model.Formulation;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.solver.Monitor;
import org.conecert.solver.Settings;
import org.conecert.solver.control.Control;
import org.conecert.solver.run.Run;
import org.junit.jupiter.api.Test;

class LedgerTest {
    /** Minimize x over 0 ≤ x ≤ 2. */
    private static Model interval() {
        Formulation problem = new Formulation();
        Affine x = problem.variable("x");
        return problem.atLeast("floor", x, Affine.of(0))
                .atMost("cap", x, Affine.of(2))
                .minimize(x)
                .model();
    }

    private static Claim point(Kind kind, long x) {
        return new Claim(Side.PRIMAL, kind, List.of(SparseVector.of(Ratio.of(x))), null);
    }

    @Test
    void aFalseClaimStaysOutAndIsCounted() {
        Control control = new Control(Settings.DEFAULT, Monitor.SILENT);
        Run run = new Run(interval(), Settings.DEFAULT, control);
        assertFalse(run.claims().offer(point(Kind.FEASIBLE, 3)));
        assertFalse(run.claims().offer(point(Kind.STRICTLY_FEASIBLE, 2)));
        assertNull(run.ledger().certificate());
        assertTrue(run.claims().offer(point(Kind.FEASIBLE, 2)));
        assertEquals(2, control.counts().get("refusedClaims"));
    }

    @Test
    void aBetterPointReplacesAWorseOneButNotTheProofOfAnInterior() {
        Ledger ledger = new Ledger(interval());
        List.of(
                        point(Kind.FEASIBLE, 2),
                        point(Kind.STRICTLY_FEASIBLE, 1),
                        point(Kind.FEASIBLE, 0),
                        point(Kind.FEASIBLE, 1))
                .forEach(claim -> assertTrue(ledger.offer(claim)));
        assertEquals(List.of(point(Kind.STRICTLY_FEASIBLE, 1), point(Kind.FEASIBLE, 0)), ledger.claims());
        assertEquals(point(Kind.FEASIBLE, 0), ledger.bestPoint(Side.PRIMAL, false));
        assertEquals(point(Kind.STRICTLY_FEASIBLE, 1), ledger.bestPoint(Side.PRIMAL, true));
    }

    @Test
    void claimsPassOnlyBetweenLedgersOfOneModel() {
        Ledger first = new Ledger(interval());
        first.offer(point(Kind.FEASIBLE, 2));
        Ledger second = new Ledger(first.model());
        second.addAll(first);
        assertTrue(second.about(Side.PRIMAL).feasible());
        assertThrows(IllegalArgumentException.class, () -> new Ledger(interval()).addAll(first));
    }
}
