package org.conecert.audit;

import static org.conecert.audit.Fixtures.expect;
import static org.conecert.audit.Fixtures.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.conecert.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shell scripts stand in for solvers that answer, crash and hang. */
@DisabledOnOs(OS.WINDOWS)
class TemplateTest {
    private static final String ANSWER = "echo '{\"format\": \"conic-result/1\", \"objective\": 9.5}'";

    @TempDir
    Path folder;

    private Judgement audit(String script, String arguments, AuditSettings settings)
            throws IOException, InputException {
        Path file = Files.writeString(folder.resolve("my solver.sh"), script + "\n");
        return Auditor.solver(model("mix.mps"), "sh '" + file + "' {problem} " + arguments, settings);
    }

    @Test
    void argumentsStayTextAndTheFolderIsRemoved() throws IOException, InputException {
        Path log = folder.resolve("log");
        String script = "printf '%s\\n' \"$PWD\" \"$@\" > '" + log + "'; " + ANSWER;
        expect(Verdict.CONFIRMED, model("mix.mps"), audit(script, "'a b;c' =1+1 $HOME", AuditSettings.DEFAULT));
        List<String> seen = Files.readAllLines(log);
        assertEquals(List.of("problem.json", "a b;c", "=1+1", "$HOME"), seen.subList(1, seen.size()));
        assertFalse(Files.exists(Path.of(seen.get(0))));
    }

    @Test
    void aCrashIsNoClaim() throws IOException, InputException {
        Judgement judgement = audit("echo out of luck >&2; exit 9", "{result}", AuditSettings.DEFAULT);
        assertEquals(Verdict.NO_CLAIM, judgement.verdict());
        assertTrue(
                judgement.claim().contains("exit code 9") && judgement.claim().contains("out of luck"));
        assertEquals(
                Verdict.NO_CLAIM,
                audit(ANSWER + "; exit 1", "", AuditSettings.DEFAULT).verdict());
    }

    @Test
    void aHangIsStoppedAtTheLimit() throws IOException, InputException {
        Judgement judgement = audit("exec sleep 600", "", AuditSettings.DEFAULT.withTimeLimit(Duration.ofMillis(200)));
        assertEquals(Verdict.NO_CLAIM, judgement.verdict());
        assertTrue(judgement.claim().contains("time limit"), judgement.claim());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mosek                    | not one of csdp, sdpa, dsdp, glpk, clp
            no-such-solver {problem} | no-such-solver was not found
            sh {result}              | needs {problem}
            sh {problem.gms}          | not one of .dat-s
            sh "{problem}            | not closed
            """)
    void refusesWhatCannotBeRun(String solver, String cause) {
        String message = assertThrows(
                        IllegalArgumentException.class,
                        () -> Auditor.solver(model("mix.mps"), solver, AuditSettings.DEFAULT))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
