package org.conecert.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.conecert.model.SparseVector;
import org.junit.jupiter.api.Test;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;

class SedumiReaderTest extends FileFixture {
    private static final String EXPECTED = """
            MIN 0 1 0 -1 7 | 0
            zero 2, nonneg 1, psd 2
            1 0 0 5 0 | -4
            0 0.1000000000000000055511151231257827021181583404541015625 1 0 1 | 0
            0 1 0 0 0 | 0
            0 0 1 0 0 | 0
            0 0 0 1 0 | 0
            0 0 0 0 1 | 0
            """;

    private Path with(String name, Array value) throws IOException {
        Map<String, Array> data = Samples.sedumi();
        data.compute(name, (key, old) -> value);
        return file(Samples.mat(data, ByteOrder.LITTLE_ENDIAN, 0));
    }

    @Test
    void readsEitherByteOrderCompressedOrNot() throws Exception {
        for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
            for (int level : List.of(0, 6)) {
                byte[] bytes = Samples.mat(Samples.sedumi(), order, level);
                assertEquals(EXPECTED, describe(ModelFiles.read(file(bytes)).model()));
                assertEquals(
                        Format.MAT, ModelFiles.read(file(Samples.gzip(bytes))).format());
            }
        }
    }

    @Test
    void readsTheTranspose() throws Exception {
        assertEquals(
                EXPECTED, describe(ModelFiles.read(file(Samples.sparseMat())).model()));
        Path misnamed = with("A", Samples.dense(6, 1, 0, 0, 0.1, 0, 1, 2, 0, 3, 0, 0, 1));
        assertEquals(EXPECTED, describe(ModelFiles.read(misnamed).model()));
    }

    @Test
    void aLoneZeroIsAZeroVector() throws Exception {
        assertEquals(
                SparseVector.zero(5),
                ModelFiles.read(with("c", Samples.dense(1, 0))).model().c());
    }

    @Test
    void refusalsNameTheVariable() throws Exception {
        assertRefused(with("b", null), 0, "b: there is no such variable");
        assertRefused(with("b", Samples.dense(1, 1)), 0, "b: it has 1 entries for 2 equations");
        assertRefused(with("b", Samples.dense(1, 1, Double.NaN)), 0, "b: entry (1, 2) is not a finite");
        assertRefused(with("c", Mat5.newString("text")), 0, "c: text");
        assertRefused(
                with("K", Samples.cone().set("scomplex", Samples.dense(1, 2))),
                0,
                "K.scomplex: it lists 2, but there are 1 blocks");
        assertRefused(with("K", Samples.cone().set("ep", Samples.dense(1, 1))), 0, "exponential cone");
        assertRefused(with("K", Samples.cone().set("q", Samples.dense(1, 3))), 0, "K describes 9 variables");
        assertRefused(with("K", Samples.cone().set("q", Samples.dense(1, 2.5))), 0, "K.q: 2.5 is not a size");
    }

    @Test
    void refusesEveryCut() throws Exception {
        byte[] bytes = Samples.sparseMat();
        for (int length = 0; length < bytes.length; length++) {
            assertRefused(file(Arrays.copyOf(bytes, length)), length > 0 && length < 7 ? 1 : 0, "");
        }
    }

    @Test
    void believesNoHeader() throws Exception {
        byte[] bytes = Samples.sparseMat();
        ByteBuffer.wrap(bytes).putInt(132, 1_000_000_000);
        assertRefused(file(bytes), 0, "cut short");
        ByteBuffer.wrap(bytes).putInt(132, -1);
        assertRefused(file(bytes), 0, "past the limit of 1,073,741,824");
        bytes[124] = 2;
        assertRefused(file(bytes), 0, "7.3");
    }

    /** YALMIP's data for the least y1 + 3 y2 with y1 + 2 y2 ≥ 2 and y2 ≥ 1. */
    @Test
    void theNameOfASquareMatrixSaysWhichWayItLies() throws Exception {
        Map<String, Array> data = new TreeMap<>(Map.of(
                "A",
                Samples.dense(2, -1, -2, 0, -1),
                "b",
                Samples.dense(2, -1, -3),
                "C",
                Samples.dense(2, -2, -1),
                "K",
                Mat5.newStruct().set("l", Samples.dense(1, 2))));
        ModelFile byRows = ModelFiles.read(file(Samples.mat(data, ByteOrder.LITTLE_ENDIAN, 0)));
        assertWarns(byRows, "save it under the name At");
        assertEquals(
                "MIN -2 -1 | 0\nzero 2, nonneg 2\n-1 -2 | 1\n0 -1 | 3\n1 0 | 0\n0 1 | 0\n", describe(byRows.model()));

        data.put("At", data.remove("A"));
        ModelFile byColumns = ModelFiles.read(file(Samples.mat(data, ByteOrder.LITTLE_ENDIAN, 0)));
        assertEquals(List.of(), byColumns.warnings());
        assertEquals(
                "MIN -2 -1 | 0\nzero 2, nonneg 2\n-1 0 | 1\n-2 -1 | 3\n1 0 | 0\n0 1 | 0\n",
                describe(byColumns.model()));
    }

    private ModelFile read(Map<String, Array> data) throws Exception {
        return ModelFiles.read(file(Samples.mat(data, ByteOrder.LITTLE_ENDIAN, 0)));
    }

    /** The variables are X11, Re X12, Im X12 and X22. The cost is 2 Re((1 + i) X12), and the equation X12 = 3 + 4i. */
    @Test
    void readsAHermitianMatrixAndAComplexEquation() throws Exception {
        Map<String, Array> data = Samples.complexSedumi();
        String expected =
                "MIN 0 2 -2 0 | 0\nzero 2, herm 2\n0 1 0 0 | -3\n0 0 1 0 | -4\n1 0 0 0 | 0\n0 1 0 0 | 0\n0 0 1 0 | 0\n0 0 0 1 | 0\n";
        assertEquals(expected, describe(read(data).model()));
        assertEquals(List.of(), read(data).warnings());
        data.put("K", Mat5.newStruct().set("z", Samples.dense(1, 2)).set("ycomplex", Samples.dense(1, 1)));
        assertEquals(expected, describe(read(data).model()));

        data.put("K", Mat5.newStruct().set("z", Samples.dense(1, 2)));
        assertWarns(read(data), "b: imaginary parts that K.ycomplex does not call for");
    }

    /** (2 + 3i) z = 1 for the complex z in (t, z), whose t is complex too. At is the conjugate of A's transpose. */
    @Test
    void theImaginaryPartOfANormsEntryJoinsItsCone() throws Exception {
        String expected =
                "MIN 1 0 0 0 | 0\nzero 2, soc 3\n0 2 0 -3 | -1\n0 3 0 2 | 0\n1 0 0 0 | 0\n0 1 0 0 | 0\n0 0 0 1 | 0\n";
        Map<String, Array> data = new TreeMap<>(Map.of(
                "A",
                Samples.complex(1, 0, 0, 2, 3),
                "b",
                Samples.dense(1, 1),
                "c",
                Samples.dense(2, 1, 0),
                "K",
                Mat5.newStruct()
                        .set("q", Samples.dense(1, 2))
                        .set("xcomplex", Samples.dense(1, 2, 1))
                        .set("ycomplex", Samples.dense(1, 1))));
        assertEquals(expected, describe(read(data).model()));
        data.remove("A");
        data.put("At", Samples.complex(2, 0, 0, 2, -3));
        assertEquals(expected, describe(read(data).model()));
    }
}
