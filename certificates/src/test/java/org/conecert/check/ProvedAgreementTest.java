package org.conecert.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.io.CertificateFiles;
import org.conecert.io.InputException;
import org.conecert.io.ModelFiles;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.junit.jupiter.api.Test;

/** Where it is built, the checker that is proved in Coq is shown each claim that these tests expect to hold or to fail. */
class ProvedAgreementTest {
    private static final Path PROGRAM = Path.of("../proofs/conecert-proved").toAbsolutePath();

    static void agrees(Model model, Claim claim, boolean holds) {
        if (!Files.isExecutable(PROGRAM) || isPastItsLimits(model, claim, holds) || !fits(model, claim)) {
            return;
        }
        try {
            Path problem = Files.createTempFile("model", ".json");
            Path certificate = Files.createTempFile("certificate", ".json");
            try {
                ModelFiles.write(model, problem);
                CertificateFiles.write(Certificate.of(model, List.of(claim)), certificate);
                Process process = new ProcessBuilder(
                                PROGRAM.toString(), "--exact", problem.toString(), certificate.toString())
                        .redirectErrorStream(true)
                        .start();
                String output = new String(process.getInputStream().readAllBytes(), UTF_8);
                assertEquals(
                        holds, process.waitFor() == 0, () -> "the proved checker differs on " + claim + "\n" + output);
            } finally {
                Files.delete(problem);
                Files.delete(certificate);
            }
        } catch (IOException | InputException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** It writes vectors out in full, and finds a curved cone's interior only to 2,048 bits. It must still refuse the rest. */
    private static boolean isPastItsLimits(Model model, Claim claim, boolean holds) {
        boolean curved =
                model.blocks().stream().anyMatch(block -> block.cone().label().matches("(exp|pow).*"));
        return model.rows() > 1_000_000
                || (holds
                        && curved
                        && claim.vectors().stream()
                                .flatMap(vector -> Stream.of(vector.toArray()))
                                .anyMatch(entry -> entry.denominator().bitLength() > 2048));
    }

    /** A file does not keep the length of a sparse vector, so a wrong one cannot be shown to the program. */
    private static boolean fits(Model model, Claim claim) {
        return !(Checker.check(model, claim) instanceof Verdict.Fails fails
                && fails.reason().contains("entries, and the model"));
    }

    @Test
    void aDifferenceIsNoticed() {
        assumeTrue(Files.isExecutable(PROGRAM), "skipped: make -C proofs builds the proved checker, and needs Coq");
        Model model = Fixtures.bare(Side.PRIMAL, Cone.NONNEG, 1);
        Claim negative = Fixtures.claim(Side.DUAL, Kind.FEASIBLE, "0 0-");
        agrees(model, negative, false);
        assertThrows(AssertionError.class, () -> agrees(model, negative, true));
    }
}
