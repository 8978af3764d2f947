package org.conecert.proved;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.conecert.check.Checker;
import org.conecert.io.CertificateFiles;
import org.conecert.io.ModelFiles;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The extracted program by itself, as a referee without Java runs it. */
class ProgramTest {
    /** Minimize x subject to [x 0.1; 0.1 1] ⪰ 0 and x ≥ −1. */
    private static final String SDPA = "1\n2\n2 -1\n1\n0 1 2 1 -0.1\n0 1 2 2 -1\n0 2 1 1 -1\n1 1 1 1 1\n1 2 1 1 1\n";

    @TempDir
    Path folder;

    @BeforeEach
    void built() {
        Program.assumeBuilt();
    }

    private Path point(String heading, String x) throws Exception {
        return Example.write(
                folder,
                "point.json",
                "{'format': 'conic-certificate/1', " + heading
                        + " 'claims': [{'side': 'primal', 'kind': 'feasible', 'point': ['" + x + "']}]}");
    }

    private Path problem(String text) throws Exception {
        return Files.writeString(folder.resolve("problem.dat-s"), text);
    }

    @ParameterizedTest
    @EnumSource
    void bothCheckersAcceptEachExampleAndRejectItsForgery(Example example) throws Exception {
        Program.run(example.model(folder), example.certificate(folder)).exits(0).says("  " + example.proves + "\n");
        Program.run(example.model(folder), example.forgery(folder)).exits(1).says("is not accepted");
        Model model = ModelFiles.read(example.model(folder)).model();
        assertTrue(Checker.check(model, CertificateFiles.read(example.certificate(folder), model))
                .valid());
        assertFalse(Checker.check(model, CertificateFiles.read(example.forgery(folder), model))
                .valid());
    }

    @Test
    void readsSdpaAsPeopleWriteIt() throws Exception {
        String dressed =
                "\uFEFF\"a title\r\n* a remark\r\n1 = mDIM\r\n2 = nBLOCK\r\n(2, -1) = bLOCKsTRUCT\r\n{+1.0D0}\r\n\r\n"
                        + SDPA.substring(SDPA.indexOf("0 1 2 1")).replace("\n", "\t# entry\r\n");
        Path packed = folder.resolve("packed");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            Files.copy(problem(dressed), out);
        }
        Program.run(packed, point("", "1/100"))
                .exits(0)
                .says("1 variable, with 4 rows in 2 blocks")
                .says("at most 1/100");
        Program.run(packed, point("", "0.009999999999999999999999")).exits(1);
    }

    /** A tie each way, a subnormal number, and the largest double. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.1",
                "-1e23",
                "9007199254740993",
                "9007199254740995",
                "3e-324",
                "2e-324",
                "1.7976931348623158e308"
            })
    void binary64IsTheNearestDouble(String number) throws Exception {
        Path model = Example.write(
                folder,
                "model.json",
                "{'format': 'conic-model/1', 'variables': 1,"
                        + " 'cones': [{'cone': 'zero', 'size': 1}], 'A': [[0, 0, -1]], 'b': [" + number + "]}");
        Path nearest = point(
                "'numbers': 'binary64',",
                Ratio.ofDouble(Double.parseDouble(number)).toString());
        Program.run(model, nearest).exits(0).says("the nearest doubles");
        Program.run("--exact", model, nearest).exits(1);
    }

    @Test
    void aLongValueIsRoundedTheSafeWay() throws Exception {
        Path x = point("", "1000000000001/3000000000000");
        Program.run(problem(SDPA), x).says("at most 0.33333333333366666667\n");
        Program.run(problem(SDPA.replace("-1\n1\n", "-1\n-1e30\n")), x).says("at most -3.3333333333366666666e29\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 1 1 1 1 | line 10: an entry is repeated",
                "0 1 1 2 5 | line 10: an entry is repeated",
                "1 3 1 1 1 | line 10: \"3\" is not a whole number from 1 to 2",
                "1 1 2 2 0x1 | line 10: \"0x1\" is not a number",
                "1 1 2 2 | line 10: an entry has 5 fields",
                "*INTEGER | line 10: integer variables"
            })
    void refusesABadLine(String line, String cause) throws Exception {
        Program.run(problem(SDPA + line + "\n"), point("", "1")).exits(2).says("problem.dat-s: " + cause);
    }

    @Test
    void refusesABadCertificate() throws Exception {
        Program.run(problem(SDPA), point("", "1/0"))
                .exits(2)
                .says("point.json: claim 0: point: \"1/0\" is not a number");
        Program.run(problem(SDPA), point("", "1', '2")).exits(2).says("it has 2 entries, and needs 1");
        Program.run(problem(SDPA), point("'claims': [],", "1")).exits(2).says("line 1: \"claims\" is given twice");
        Program.run(problem(SDPA), folder.resolve("absent")).exits(2).says("absent: it cannot be read");
        Path empty = Example.write(folder, "empty.json", "{'format': 'conic-certificate/1', 'claims': []}");
        Program.run(problem(SDPA), empty).exits(1).says("there is no claim");
    }

    @Test
    void aCertificateOnlyOfANearbyProblemNeedsADistance() throws Exception {
        Path model = Example.NEARBY.model(folder);
        Path alone = Example.write(
                folder,
                "alone.json",
                "{'format': 'conic-certificate/2', 'claims': [], 'nearby':"
                        + " {'b': {'1': '-1/3'}, 'claims': [{'side': 'primal', 'kind': 'feasible', 'point': ['1/3']}]}}");
        Program.run(model, alone).exits(1).says("--nearby must allow");
        Program.run("--nearby", "1/6001", model, alone).exits(1);
        Program.run("--nearby", "1/6000", model, alone).exits(0).says("for another problem");
    }

    /** At x = 0 the matrix is indefinite, and at x = 1 it is definite. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "'kept': [], 'exponents': [], 'factor': [], 'kernel': []",
                "'kept': [1], 'exponents': [0], 'factor': [[]], 'kernel': [[1, 0, '-1/10']]",
                "'kept': [0, 1], 'exponents': [9, 9], 'factor': [[600], [0, 600]], 'kernel': []"
            })
    void aFalseHintNeitherProvesNorPreventsAnything(String hint) throws Exception {
        Path hints = Example.write(
                folder,
                "hints.json",
                "{'format': 'conic-hints/1', 'hints': [{'claim': 0, 'vector': 0, 'row': 0, " + hint + "}]}");
        Program.run("--hints", hints, problem(SDPA), point("", "0")).exits(1);
        Program.run("--hints", hints, "--no-search", problem(SDPA), point("", "1"))
                .exits(1);
        Program.run("--hints", hints, problem(SDPA), point("", "1")).exits(0);
    }
}
