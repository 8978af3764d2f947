package org.conecert.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.check.Checker;
import org.conecert.check.Distance;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Format 2 of the model and the certificate. Single quotes here stand for double ones. */
class Format2FilesTest extends FileFixture {
    private static final String LINEAR = "{'format': 'conic-model/1', 'sense': 'min', 'variables': 1, "
            + "'cones': [{'cone': 'psd', 'size': 2}], 'c': [1], 'A': [[0, 0, 1], [2, 0, 2]], 'b': {'1': 2}}";
    private static final String RICH =
            "{'format': 'conic-model/2', 'sense': 'max', 'variables': 2, 'x-note': [1], 'cones': ["
                    + "{'cone': 'herm', 'size': 2}, {'cone': 'exp', 'size': 3}, {'cone': 'exp*', 'size': 3}, "
                    + "{'alpha': [1, '2'], 'cone': 'pow', 'size': 3}, {'cone': 'pow*', 'size': 4, 'alpha': ['0.5', 2, 1]}], "
                    + "'Q': [[0, 1, 1], [1, 1, -2], [0, 1, '1/2']], 'A': [[16, 1, 1]]}";
    private static final String POINT = "{'side': 'primal', 'kind': 'feasible', 'point': [2]}";
    private static final String FIELD = "'field': {'polynomial': [-2, 0, 1], 'between': [1, 2]}, ";

    private static String json(String text) {
        return text.replace('\'', '"');
    }

    /** The format comes last, as it does where a writer sorts the members. */
    private Certificate certificate(int format, String members) throws IOException, InputException {
        Model model = read(json(LINEAR)).model();
        return CertificateFiles.read(
                file(json("{" + members + ", 'format': 'conic-certificate/" + format + "'}")), model);
    }

    private void assertRefusedCertificate(int format, String members, String cause) {
        assertMessage(
                assertThrows(InputException.class, () -> certificate(format, members)),
                folder.resolve("input"),
                1,
                cause);
    }

    private static String claims(String claim) {
        return "'claims': [" + claim + "]";
    }

    private static String pointWith(String members) {
        return claims(POINT.replace("}", ", " + members + "}"));
    }

    @Test
    void aModelWithEveryAdditionIsReadAndWrittenBack() throws Exception {
        ModelFile file = read(json(RICH));
        Model model = file.model();
        assertEquals(List.of(), file.warnings());
        assertEquals(17, model.rows());
        assertEquals(
                List.of(Ratio.of(1, 3), Ratio.of(2, 3)), model.blocks().get(3).alpha());
        assertEquals(SparseVector.of(Ratio.of(3, 2), Ratio.of(-2)), model.qColumn(1));
        assertEquals(SparseVector.of(Ratio.ZERO, Ratio.of(3, 2)), model.qColumn(0));
        Path copy = folder.resolve("copy.json");
        ModelFiles.write(model, copy);
        assertTrue(Files.readString(copy).startsWith("{\"format\": \"conic-model/2\""));
        assertTrue(Distance.between(model, ModelFiles.read(copy).model()).isWithin(Ratio.ZERO));

        ModelFiles.write(read(json(LINEAR.replace("/1", "/2"))).model(), copy);
        assertTrue(Files.readString(copy).startsWith("{\"format\": \"conic-model/1\""));
    }

    @Test
    void aBadModelIsRefused() throws IOException {
        assertRefused(json(RICH.replace("/2'", "/1'")), 1, "the cone 'herm' needs format 2");
        assertRefused(json(RICH.replace("model/2", "model/3")), 1, "not 'conic-model/1' or 'conic-model/2'");
        assertRefused(json(RICH.replace("x-note", "note")), 1, "'note' is not part of a model");
        assertRefused(json(RICH.replace("'herm',", "'herm', 'real': 1,")), 1, "'real' is not part of a cone");
        assertRefused(json(RICH.replace("'herm',", "'herm', 'alpha': [1],")), 1, "only a power cone");
        assertRefused(json(RICH.replace("'exp', 'size': 3", "'exp', 'size': 4")), 1, "an exp block has the size 3");
        assertRefused(json(RICH.replace("[1, '2']", "[1, 0]")), 1, "positive weights");
        assertRefused(json(RICH.replace("[1, '2']", "[1, 1, 1, 1]")), 1, "at most one for each row");
        assertRefused(json(RICH.replace("'alpha': [1, '2'], ", "")), 1, "at least one");
        assertRefused(json(RICH.replace("[0, 1, 1]", "[1, 0, 1]")), 1, "below the diagonal");
        assertRefused(json(RICH.replace("[0, 1, 1]", "[0, 2, 1]")), 1, "out of range");
        assertRefused(json(RICH.replace("[0, 1, 1]", "[0, 1]")), 1, "[row, variable, value]");
    }

    @Test
    void format1IgnoresWhatFormat2Adds() throws Exception {
        ModelFile file = read(json(LINEAR.replace("{'format'", "{'Q': [[0, 0, 1]], 'format'")));
        assertFalse(file.model().isQuadratic());
        assertWarns(file, "a quadratic objective needs the format 'conic-model/2'");
        for (String members :
                List.of("'radius': [1], 'tight': [0]", "'radius': {'a': [[{}], 2]}, 'tight': 'x'", "'why': 1")) {
            assertTrue(certificate(1, "'field': [7], " + pointWith(members))
                    .claims()
                    .get(0)
                    .isPlain());
        }
    }

    @Test
    void format1RefusesWhatItWouldMisread() {
        assertRefusedCertificate(1, FIELD + claims(POINT.replace("[2]", "[[0, 1]]")), "needs format 2");
        assertRefusedCertificate(1, claims(POINT.replace("[2]", "{'entries': [2]}")), "needs format 2");
        assertRefusedCertificate(1, "'claims': [], 'nearby': {" + claims(POINT) + "}", "needs format 2");
    }

    @Test
    void format2RefusesWhatItDoesNotKnow() throws Exception {
        String gram = "{'x-': 1, 'gram': [{'first': 0, 'order': 1, 'columns': [[1]], 'x-': 1}]}";
        String all = "'x-': 1, " + FIELD.replace("{", "{'x-': {}, ") + "'nearby': {'x-': 1, 'claims': []}, "
                + pointWith("'x-': 1").replace("[2]", gram);
        assertEquals(1, certificate(2, all).claims().get(0).gram().size());
        for (int at = all.indexOf("x-"); at >= 0; at = all.indexOf("x-", at + 1)) {
            assertRefusedCertificate(2, all.substring(0, at) + "y" + all.substring(at + 1), "'y-'");
        }
        assertRefusedCertificate(2, pointWith("'why': null"), "'why'");
        assertTrue(certificate(2, pointWith("'radius': null")).claims().get(0).isPlain());
        assertRefusedCertificate(2, pointWith("'chain': []"), "has no \"chain\"");
        assertRefusedCertificate(
                2, claims("{'side': 'dual', 'kind': 'infeasible', 'chain': [], 'value': 1}"), "has no \"value\"");
    }

    @Test
    void aBadCertificateIsRefused() {
        assertRefusedCertificate(2, pointWith("'radius': [1, 1]"), "the radius of claim 0 has 2 entries");
        assertRefusedCertificate(2, pointWith("'radius': ['wide']"), "'wide' is not a number");
        assertRefusedCertificate(
                2,
                pointWith("'tight': [0]").replace("'feasible", "'strictly-feasible"),
                "only a primal feasible claim");
        assertRefusedCertificate(
                2,
                claims("{'side': 'dual', 'kind': 'infeasible', 'chain': [[1]], 'radius': [1]}"),
                "belongs to a point");
        assertRefusedCertificate(2, pointWith("'value': [0, 1]"), "has no \"field\"");
        assertRefusedCertificate(2, FIELD.replace("-2", "-4") + claims(POINT), "reducible");
        assertRefusedCertificate(2, FIELD.replace("[1, 2]", "[-2, 2]") + claims(POINT), "exactly one root");
        assertRefusedCertificate(2, FIELD.replace("[1, 2]", "[1]") + claims(POINT), "two ends");
        String gram = claims(POINT.replace("[2]", "{'gram': [{'first': 0, 'order': 1, 'columns': [[1]]}]}"));
        assertRefusedCertificate(
                2, gram.replace("'first': 0", "'first': 1"), "has the index 1, but the problem has 1 variables");
        assertRefusedCertificate(2, gram.replace("[[1]]", "[[1, 1]]"), "has 2 entries");
        assertRefusedCertificate(2, gram.replace("'order': 1", "'order': 0"), "must be from 1");
        assertRefusedCertificate(2, gram.replace("{'gram'", "{'0': 1, 'gram'"), "is not an index");
        assertRefusedCertificate(2, gram.replace("]}]}", "]}], '0': 1}"), "'0' is not part of a vector");
        for (Map.Entry<String, String> bad : Map.of(
                        "'A': [[3, 0, 1]]", "out of range",
                        "'A': [[0, 0, 1], [0, 0, 2]]", "listed twice",
                        "'Q': [[0, 1, 1]]", "out of range",
                        "'b': {'3': 1}", "has the index 3",
                        "'c': [1, 2]", "has 2 entries")
                .entrySet()) {
            assertRefusedCertificate(2, "'nearby': {" + bad.getKey() + ", 'claims': []}", bad.getValue());
        }
    }

    /** The change takes an entry away and brings a Q, so the nearby dual point has a w. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1 | 'claims': [POINT]
            1 | 'claims': [POINT], 'nearby': {'A': [[0, 0, 3]], 'b': {'1': 0}, 'c': [2], 'Q': [[0, 0, 1]], 'claims': [{'side': 'dual', 'kind': 'feasible', 'point': [1, 0, 0, 1]}]}
            2 | 'nearby': {'b': {'1': 0}, 'claims': [POINT]}
            2 | 'claims': [{'side': 'primal', 'kind': 'feasible', 'point': [2], 'radius': ['0.1'], 'value': '2.1'}]
            2 | 'claims': [{'side': 'dual', 'kind': 'feasible', 'point': {'entries': {'2': '3/8'}, 'gram': [{'first': 0, 'order': 2, 'columns': [['1/2', 0]]}]}}]
            2 | FIELD 'claims': [{'side': 'primal', 'kind': 'feasible', 'point': [[0, 1]], 'value': [0, 1]}]
            2 | FIELD 'claims': [{'side': 'dual', 'kind': 'feasible', 'point': {'gram': [{'first': 0, 'order': 2, 'columns': [[[0, '1/2'], '-1/2']]}]}, 'value': [0, 1]}]
            """)
    void aCertificateIsWrittenBackInTheEarliestFormatThatHoldsIt(int format, String members) throws Exception {
        Certificate certificate = certificate(2, members.replace("POINT", POINT).replace("FIELD", FIELD));
        Model model = read(json(LINEAR)).model();
        assertTrue(Checker.check(model, certificate).validWithin(Ratio.of(9)));
        Path copy = folder.resolve("copy.json");
        CertificateFiles.write(certificate, copy);
        assertTrue(Files.readString(copy).startsWith("{\"format\": \"conic-certificate/" + format));
        assertEquals(certificate, CertificateFiles.read(copy, model));
    }

    @Test
    void tightRowsAndTheModelsFormatAreWritten() throws Exception {
        Model model = read(json(RICH)).model();
        Claim origin = new Claim(Side.PRIMAL, Kind.FEASIBLE, List.of(SparseVector.zero(2)), null);
        assertEquals(2, Certificate.of(model, List.of(origin)).format());
        Certificate certificate =
                Certificate.of(model, List.of(origin.withRadius(SparseVector.zero(2), List.of(3, 1))));
        CertificateFiles.write(certificate, folder.resolve("copy.json"));
        assertEquals(certificate, CertificateFiles.read(folder.resolve("copy.json"), model));
    }
}
