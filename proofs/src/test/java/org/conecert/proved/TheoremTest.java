package org.conecert.proved;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.conecert.certificate.Certificate;
import org.conecert.check.Checker;
import org.conecert.io.CertificateFiles;
import org.conecert.io.ModelFiles;
import org.conecert.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Theorems are checked against the compiled theories, which saves proving these again. proofs/test-theorems checks whole files. */
class TheoremTest {
    private static final String HOSTILE = "*) \". Axiom boom : False. (* %s \\ é\n\u202E";

    @TempDir
    Path folder;

    private TheoremFile theorem(Example example) throws Exception {
        Model model = ModelFiles.read(example.model(folder)).model().toBuilder()
                .variableName(0, HOSTILE)
                .build();
        Certificate certificate = CertificateFiles.read(example.certificate(folder), model);
        return new TheoremFile(HOSTILE, model, certificate, Checker.check(model, certificate));
    }

    private static String parts(TheoremFile theorem) {
        return theorem.statement() + theorem.proof().replace("Print Assumptions result.", "");
    }

    private Program coqc(String text) throws Exception {
        Program.assumeBuilt();
        Path file = Files.writeString(
                folder.resolve("Case.v"), "From Coq Require String.\nFrom Conecert Require Literals.\n" + text);
        return Program.of(new ProcessBuilder("coqc", "-q", "-noglob", "-Q", "theories", "Conecert", file.toString()));
    }

    @Test
    void coqChecksTheTheoremOfEachExample() throws Exception {
        StringBuilder text = new StringBuilder();
        for (Example example : Example.values()) {
            text.append("Module " + example + ".\n" + parts(theorem(example)) + "End " + example + ".\n");
        }
        coqc(text + "Fail Check OPTIMUM.Source.boom.\n").exits(0);
    }

    @ParameterizedTest
    @CsvSource({
        "OPTIMUM, Primal p >= 1/4, Primal p >= 2501/10000, false",
        "OPTIMUM, Primal p >= 1/4, Primal p >= 0.2, true",
        "OPTIMUM, Primal p <= 1/2, Primal p <= 0.24, false",
        "OPTIMUM, '(3, 4 # 1)', '(3, 5 # 1)', false",
        "NEARBY, within_distance (, within_distance (0.9 *, false"
    })
    void aChangedNumberStandsOnlyIfItIsStillProved(Example example, String before, String after, boolean stands)
            throws Exception {
        String text = parts(theorem(example));
        assertTrue(text.contains(before), text);
        Program run = coqc(text.replaceFirst(Pattern.quote(before), after));
        assertEquals(stands ? 0 : 1, run.exit(), run.output());
        assertTrue(stands || run.output().matches("(?s).*(the number is not proved|\"true = true\").*"), run.output());
    }

    @Test
    void theFileNeedsOnlyTheStandardLibraryAndKeepsNamesAsText() throws Exception {
        TheoremFile theorem = theorem(Example.OPTIMUM);
        List<String> requires =
                theorem.text().lines().filter(line -> line.contains("Require")).toList();
        assertEquals(1, requires.size(), requires::toString);
        assertTrue(requires.get(0).startsWith("From Coq Require "));
        assertTrue(theorem.text().contains("\"*) \"\". Axiom boom : False. (* %s \\ é<U+000A><U+202E>\""));
        assertNotEquals(-1, theorem.words().indexOf("every feasible point of the primal has objective at least 1/4"));
    }
}
