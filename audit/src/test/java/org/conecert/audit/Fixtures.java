package org.conecert.audit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Objects;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.check.Conclusion;
import org.conecert.check.Report;
import org.conecert.io.InputException;
import org.conecert.io.ModelFiles;
import org.conecert.model.Model;

/**
 * Small problems, and what CSDP 6.2, SDPA 7.3, DSDP 5.8, GLPK 5.0 and Clp 1.17 wrote for them. The optimum of root is
 * 2√2, that of mix 9.5, and that of mix-max 23.75, the last two with a constant of 10.
 */
final class Fixtures {
    private Fixtures() {}

    static Path file(String name) {
        return Path.of("src/test/resources/org/conecert/audit", name);
    }

    static Model model(String name) throws InputException {
        return ModelFiles.read(file(name)).model();
    }

    /** A decided verdict must also come with a certificate from which the checker draws as much. */
    static Judgement expect(Verdict verdict, Model model, Judgement judgement) {
        assertEquals(verdict, judgement.verdict(), judgement::toString);
        if (verdict == Verdict.CONFIRMED || verdict == Verdict.REFUTED) {
            Report report = Checker.check(model, Objects.requireNonNull(judgement.certificate()));
            assertTrue(report.valid());
            assertTrue(verdict == Verdict.CONFIRMED || judgement.firmness() != null);
            assertEquals(judgement.firmness() == Firmness.FRAGILE, report.nearby() != null);
            assertEquals(
                    report.nearby() == null ? null : report.nearby().distance().roundedUp(), judgement.distance());
            assertFollows(judgement.primal(), Conclusion.of(model, Side.PRIMAL, report.accepted()));
            assertFollows(judgement.dual(), Conclusion.of(model, Side.DUAL, report.accepted()));
        }
        return judgement;
    }

    /** The checker's bounds are exact, and so may be closer than those that the claims state. */
    private static void assertFollows(Conclusion told, Conclusion checked) {
        assertEquals(checked.feasible(), told.feasible());
        assertEquals(checked.infeasible(), told.infeasible());
        assertEquals(checked.unbounded(), told.unbounded());
        assertTrue(told.lower() == null || told.lower().compareTo(checked.lower()) <= 0);
        assertTrue(told.upper() == null || told.upper().compareTo(checked.upper()) >= 0);
    }

    static void assertNote(String words, Judgement judgement) {
        assertTrue(judgement.notes().stream().anyMatch(note -> note.contains(words)), judgement.notes()::toString);
    }
}
