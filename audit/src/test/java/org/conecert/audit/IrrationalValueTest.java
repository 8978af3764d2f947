package org.conecert.audit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.conecert.audit.tables.Published;
import org.conecert.certificate.Algebraic;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.solver.Monitor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IrrationalValueTest {
    /** The largest 2x + 2y on the unit disc is 2√2. The last claim is 10⁻³⁰ away, in another field. */
    @ParameterizedTest
    @CsvSource({
        "2*sqrt(2), CONFIRMED",
        "sqrt(8), CONFIRMED",
        "-2*sqrt(2), REFUTED",
        "sqrt(7), REFUTED",
        "sqrt(8.000000000000000000000000000001), REFUTED"
    })
    void aSquareRootIsAnExactClaim(String text, Verdict verdict) {
        Model.Builder disc = Model.builder().sense(Sense.MAX);
        disc.addVariables(2);
        disc.addBlock(Cone.SOC, 3);
        disc.b(0, Ratio.ONE)
                .a(1, 0, Ratio.ONE)
                .a(2, 1, Ratio.ONE)
                .c(0, Ratio.of(2))
                .c(1, Ratio.of(2));
        Algebraic claim = ((Published.Irrational) Published.parse(text)).value();
        assertEquals(
                verdict,
                Auditor.exactValue(disc.build(), claim, AuditSettings.DEFAULT, Monitor.SILENT)
                        .verdict());
    }
}
