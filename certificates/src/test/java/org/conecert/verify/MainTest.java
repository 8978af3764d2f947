package org.conecert.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.core.JsonFactory;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checker-only program. Single quotes here stand for double ones. */
class MainTest {
    /** It minimizes x over 0.1 ≤ x ≤ 1. */
    private static final String MODEL = "{'format': 'conic-model/1', 'sense': 'min', 'variables': 1, "
            + "'cones': [{'cone': 'nonneg', 'size': 2}], 'c': [1], 'A': [[0, 0, 1], [1, 0, -1]], 'b': ['-0.1', 1]}";

    private static final String ENCLOSED =
            "'claims': [{'side': 'primal', 'kind': 'strictly-feasible', 'point': ['0.11']},"
                    + " {'side': 'dual', 'kind': 'feasible', 'point': [1, 0]}]";
    private static final String NEARBY =
            "'nearby': {'b': {'1': 0}, 'claims': [{'side': 'primal', 'kind': 'infeasible', 'chain': [[1, 1]]}]}";

    @TempDir
    Path folder;

    private Path model;
    private Path certificate;

    @BeforeEach
    void writeTheModel() throws IOException {
        model = write("model.json", MODEL);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
    }

    private void certify(String members) throws IOException {
        certificate = write("proof.json", "{'format': 'conic-certificate/2', " + members + "}");
    }

    private void ends(int code, String words, String flags) {
        StringWriter text = new StringWriter();
        List<String> arguments = new ArrayList<>(List.of(model.toString(), certificate.toString()));
        arguments.addAll(flags.isEmpty() ? List.of() : List.of(flags.split(" ")));
        assertEquals(
                code,
                Main.run(new PrintWriter(text), new PrintWriter(text), arguments.toArray(String[]::new)),
                text::toString);
        assertTrue(text.toString().contains(words), text::toString);
    }

    @Test
    void aTrueCertificateForAnotherQuestionFailsAnExpectation() throws IOException {
        certify(ENCLOSED);
        ends(0, "the optimum is in [0.1, 0.11]", "");
        ends(1, "expected optimal (primal): not proved", "--expect optimal");
        ends(0, "expected optimal (primal): proved", "--expect optimal --gap=0.01");
        ends(1, "not proved", "--expect optimal --gap 0.0099");
        for (Expectation.Status status : Expectation.Status.values()) {
            int code = status.label().matches("feasible|strictly-feasible|bounded") ? 0 : 1;
            ends(code, "expected " + status.label(), "--expect " + status.label());
        }
        ends(1, "(dual): not proved", "--expect strictly-feasible --side dual");
        ends(1, "(primal and dual): not proved", "--expect strictly-feasible --side both");
        ends(0, "(primal and dual): proved", "--expect feasible --side both");
        certify(ENCLOSED.replace("[1, 0]", "[2, 0]"));
        ends(1, "not proved", "--expect feasible");
    }

    @Test
    void theCertificateDoesNotChooseTheProblemOfAnExpectation() throws IOException {
        certify("'numbers': 'binary64', " + ENCLOSED);
        ends(0, "nearest doubles", "");
        ends(1, "is about the problem as read with --numbers binary64 and no --relax", "--expect feasible");
        ends(1, "invalid", "--numbers decimal");
        ends(0, "proved", "--expect feasible --numbers binary64");
        // These two readings give one problem.
        certify("'relaxed': true, " + ENCLOSED);
        ends(0, "proved", "--expect feasible");

        model = write("model.mps", "NAME\nROWS\n N obj\nCOLUMNS\n x obj 1\nBOUNDS\n BV bnd x\nENDATA\n");
        ends(1, "and --relax, not as you read it", "--expect feasible");
        ends(0, "proved", "--expect feasible --relax");
    }

    @Test
    void nearbyClaimsCountOnlyWithinTheDistanceThatTheUserAccepts() throws IOException {
        certify(NEARBY);
        ends(1, "makes no claim about the file's problem, only about one within 0.5 of it; --nearby 0.5 would", "");
        ends(1, "farther than you accept", "--nearby 0.4999");
        ends(0, "proves nothing of the file's own problem", "--nearby 0.5");
        ends(0, "proved of the nearby problem alone", "--nearby 0.5 --expect infeasible");
        certify(NEARBY + ", " + ENCLOSED);
        ends(0, "within 0.5 of the file's, and not of the file's, it proves that", "");
        ends(1, "not proved", "--expect infeasible");
        ends(1, "(farther than --nearby accepts)", "--expect infeasible --nearby 0.4");
        ends(0, "(primal): proved\n".replace("\n", System.lineSeparator()), "--expect feasible --nearby 0.5");
        certify(NEARBY.replace("[1, 1]", "[1, 2]") + ", " + ENCLOSED);
        ends(1, "fails in 1 of 3 claims", "");
    }

    @Test
    void aClaimPastALimitIsUndecidedUnlessAnotherFails() throws IOException {
        model = write(
                "model.json", "{'format': 'conic-model/2', 'variables': 0, 'cones': [{'cone': 'exp*', 'size': 3}]}");
        String near = "{'side': 'dual', 'kind': 'feasible', 'point': [1, 1, '-1e-9999']}";
        certify("'claims': [" + near + "]");
        ends(3, "undecided: ", "");
        certify("'claims': [" + near + ", " + near.replace("[1,", "[-1,") + "]");
        ends(1, "invalid: ", "");
    }

    @Test
    void slipsAreBadInput() throws IOException {
        certify(ENCLOSED);
        ends(2, "--fast is not an option", "--fast");
        ends(2, "--nearby needs a value", "--nearby");
        ends(2, "--nearby cannot be negative", "--nearby -1");
        ends(2, "'x' is not a number", "--time-limit x");
        ends(2, "need --expect", "--gap 0");
        ends(2, "must be one of", "--expect undecided");
        ends(2, "name a problem and a certificate", "third");
        ends(0, "Usage", "--help");
        certify("'claims': 7");
        ends(2, "proof.json:1:", "--time-limit 1e6");
    }

    /** Nobody ever writes to the pipe, so the limit is the only way to end, however fast the machine is. */
    @Test
    void theTimeLimitHoldsOnASilentPipe() throws Exception {
        certificate = fifo("silent");
        ends(3, "the time limit was reached", "--time-limit 0.05");
        Files.newOutputStream(certificate).close();
    }

    @Test
    void bothFilesMayBePipes() throws Exception {
        certify(ENCLOSED);
        model = served(model);
        certificate = served(certificate);
        ends(0, "not taken, as it is a pipe", "");
    }

    private Path fifo(String name) throws Exception {
        assumeTrue(File.separatorChar == '/', "needs mkfifo");
        Path pipe = folder.resolve(name);
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
        return pipe;
    }

    private Path served(Path file) throws Exception {
        Path pipe = fifo(file.getFileName() + ".pipe");
        Thread writer = new Thread(() -> {
            try (OutputStream out = Files.newOutputStream(pipe)) {
                Files.copy(file, out);
            } catch (IOException failure) {
                throw new IllegalStateException(failure);
            }
        });
        writer.setDaemon(true);
        writer.start();
        return pipe;
    }

    @Test
    void itRunsOnThisModuleAndItsParserAloneAndWithoutHintsLoadsNoGuess() throws Exception {
        model = write(
                "model.json", "{'format': 'conic-model/1', 'variables': 0, 'cones': [{'cone': 'psd', 'size': 4}]}");
        certify("'claims': [{'side': 'dual', 'kind': 'feasible', 'point': [2, 1, 2, 1, 1, 2, 1, 1, 1, 2]}]");
        String hinted = inItsOwnProcess("--time-limit=1e6");
        assertTrue(hinted.contains("org.conecert.check.propose.DoubleCholesky"), hinted);
        // As sha256sum prints it.
        assertTrue(
                hinted.contains(
                        "SHA-256 of the problem file: f8cdbe96106aa3d613a921bd7ff571f7b53d846061818b305d18f913dac43ee2"),
                hinted);
        String plain = inItsOwnProcess("--no-hints");
        assertTrue(plain.contains("the dual is feasible"), plain);
        assertFalse(plain.contains("org.conecert.check.propose") || plain.contains("Dominance"), plain);
    }

    /** Its output, with every class of ours that it loads. */
    private String inItsOwnProcess(String flag) throws Exception {
        List<String> classPath = new ArrayList<>();
        for (Class<?> type : List.of(Main.class, JsonFactory.class)) {
            classPath.add(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-verbose:class",
                        "-cp",
                        String.join(File.pathSeparator, classPath),
                        Main.class.getName(),
                        flag,
                        model.toString(),
                        certificate.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output.lines()
                .filter(line -> !line.startsWith("[") || line.contains("org.conecert"))
                .collect(Collectors.joining("\n"));
    }
}
