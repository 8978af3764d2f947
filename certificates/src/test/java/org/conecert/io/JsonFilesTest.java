package org.conecert.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.model.Model;
import org.conecert.model.Numbers;
import org.conecert.model.Ratio;
import org.conecert.model.Reading;
import org.conecert.model.SparseVector;
import org.junit.jupiter.api.Test;

class JsonFilesTest extends FileFixture {
    private static final String MODEL = Samples.JSON;
    private static final String CERTIFICATE = Samples.CERTIFICATE;

    private Certificate certificate(String text) throws Exception {
        Model model = read(MODEL).model();
        return CertificateFiles.read(file(text), model);
    }

    private void assertBadCertificate(String text, int line, String cause) {
        assertMessage(
                assertThrows(InputException.class, () -> certificate(text)), folder.resolve("input"), line, cause);
    }

    @Test
    void readsTheModel() throws Exception {
        Model model = read(MODEL).model();
        assertEquals("MIN 1 0 | 0\npsd 2, nonneg 1\n1 0 | 0\n0 0 | 1\n0 1 | 0\n0 -1 | 4\n", describe(model));
        assertEquals("budget", model.rowName(3));
        assertEquals("u", model.variableName(1));
        assertSameModel(MODEL, """
                {"A": [[0, 0, 0.1], [0, 0, "9/10"], [2, 1, 1e0], [3, 1, -1]], "b": [0, 1, 0, 4], "c": [1, 0],
                 "cones": [{"size": 2, "cone": "psd"}, {"cone": "soc", "size": 0}, {"cone": "nonneg", "size": 1}],
                 "variables": 2, "sense": "min", "format": "conic-model/1"}""");
    }

    @Test
    void refusesABadModel() throws Exception {
        assertRefused(MODEL.replace("nonneg", "dnn"), 2, "the cone 'dnn' is not supported");
        assertRefused(MODEL.replace("[3, 1,", "[4, 1,"), 4, "out of range");
        assertRefused(MODEL.replace("[3, 1,", "[3,"), 4, "whole number");
        assertRefused(MODEL.replace("{\"0\": \"1\"}", "[1]"), 3, "has 1 entries, but the problem has 2 variables");
        assertRefused(MODEL.replace("\"c0\"", "\"c\""), 3, "appears twice");
        assertRefused(MODEL.substring(0, 100), 2, "cut short");
        assertRefused(MODEL + "{}", 6, "more text");
        assertRefused(CERTIFICATE, 1, "swapped");
        assertWarns(read(MODEL.replace("\"b\"", "\"B\"")), "'B' is not part of a model");
    }

    @Test
    void readsTheCertificate() throws Exception {
        SparseVector y = SparseVector.of(Ratio.ONE, Ratio.of(-1, 4), Ratio.of(1, 16), Ratio.of(1, 16));
        Claim bound = new Claim(Side.PRIMAL, Kind.BOUND, List.of(y), Ratio.of(1, 4));
        assertEquals(bound, certificate(CERTIFICATE).claims().get(1));
        assertEquals(
                certificate(CERTIFICATE),
                certificate(CERTIFICATE.replace("[\"0.5\", \"3\"]", "{\"1\": 3, \"0\": 5e-1}, \"by\": [{}]")));
    }

    @Test
    void theReadingMayComeLastAndLeavesTheCertificatesNumbersExact() throws Exception {
        String text = """
                {"claims": [{"point": ["0.1", 0], "kind": "feasible", "side": "primal"}],
                 "relaxed": true, "numbers": "binary64", "format": "conic-certificate/1"}""";
        assertEquals(new Reading(Numbers.BINARY64, true), CertificateFiles.reading(file(text)));
        assertEquals(
                Ratio.of(1, 10),
                certificate(text).claims().get(0).vectors().get(0).get(0));
    }

    @Test
    void refusesTheWrongShape() {
        assertBadCertificate(CERTIFICATE.replace("\"3\"", "3, 4"), 3, "has 3 entries, but the problem has 2 variables");
        assertBadCertificate(CERTIFICATE.replace("primal", "dual"), 3, "the problem has 4 rows");
        assertBadCertificate(CERTIFICATE.replace("[\"0.5\", \"3\"]", "{\"2\": 0}"), 3, "the index 2");
        assertBadCertificate(CERTIFICATE.replace("[\"0.5\", \"3\"]", "{\"1\": 0, \"01\": 1}"), 3, "twice");
        assertBadCertificate(CERTIFICATE.replace("\"value\": \"0.5\"", "\"kind\": \"feasible\""), 3, "twice");
        assertBadCertificate(CERTIFICATE.replace("\"0.25\"", "null"), 4, "claim 1 has no \"value\"");
        assertBadCertificate(CERTIFICATE.replace("-1/4", "1/0"), 4, "zero denominator");
        assertBadCertificate(CERTIFICATE.replace("bound", "optimal"), 4, "the kind 'optimal'");
        assertBadCertificate(CERTIFICATE.replace("\"-1/4\"", "true"), 4, "must be a number");
    }

    @Test
    void certificatesHaveLimits() {
        assertBadCertificate(CERTIFICATE.replace("-1/4", "1e999999999"), 4, "limit of 10,000");
        assertBadCertificate(CERTIFICATE.replace("-1/4", "7".repeat(1_000_001)), 4, "limit of 1,000,000");
        assertBadCertificate(CERTIFICATE.replace("-1/4", "7".repeat(3_000_000)), 4, "past the limit");
        assertBadCertificate("{\"x\": " + "[".repeat(200), 1, "nesting is past the limit of 100");
    }

    @Test
    void writesTheShorterForm() throws Exception {
        SparseVector sparse = SparseVector.builder().add(7, Ratio.of(2, 6)).build(9);
        SparseVector dense = SparseVector.of(Ratio.of(-250, 1000), Ratio.ZERO, Ratio.of(3));
        Claim claim = new Claim(Side.DUAL, Kind.BOUND, List.of(sparse, dense), Ratio.of(3, 24));
        Path file = folder.resolve("c.json");
        CertificateFiles.write(new Certificate(RELAXED, List.of(claim)), file);
        assertEquals("""
                {"format": "conic-certificate/1", "numbers": "decimal", "relaxed": true,
                 "claims": [
                  {"side": "dual", "kind": "bound", "value": "0.125",
                   "chain": [{"7": "1/3"},
                    ["-0.25", "0", "3"]]}]}
                """, Files.readString(file));
    }
}
