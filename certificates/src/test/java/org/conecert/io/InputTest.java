package org.conecert.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.conecert.io.fault.Limits;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest extends FileFixture {
    private static final List<String> TEXTS =
            List.of(Samples.SDPA, Samples.CBF, Samples.MPS, Samples.QPS, Samples.LP, Samples.JSON);
    private static final String MARK = Character.toString(0xfeff);

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithOrWithoutAMarkOrGzip(String charset) throws Exception {
        for (String text : TEXTS) {
            String expected = describe(read(text).model());
            for (String mark : List.of("", MARK)) {
                byte[] bytes = (mark + text).getBytes(Charset.forName(charset));
                assertEquals(expected, describe(ModelFiles.read(file(bytes)).model()));
                assertEquals(
                        expected,
                        describe(ModelFiles.read(file(Samples.gzip(bytes))).model()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void namesKeepTheirLetters(String charset) throws Exception {
        // Long enough that characters straddle the edges of buffers.
        String text = "* " + "é€".repeat(40_000) + "\n" + Samples.MPS.replace("LIM1", "Lé€1");
        Model model =
                ModelFiles.read(file(text.getBytes(Charset.forName(charset)))).model();
        assertEquals("row Lé€1 <= 4", model.rowName(2));
    }

    @Test
    void readsAnyLayout() throws Exception {
        for (String text : TEXTS) {
            assertSameModel(text, text.replace("\n", "\r\n"));
            assertSameModel(text, text.replace("\n", "\r"));
            assertSameModel(text, "\n" + text.replace("\n", " \n\t\n"));
            assertSameModel(text, text.replaceAll(" +", "\t").strip());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void countsLinesWhateverEndsThem(String end) throws Exception {
        assertRefused((Samples.SDPA + "\n".repeat(70_000) + "x").replace("\n", end), 70_012, "5 fields");
    }

    @Test
    void contentOutranksTheName() throws Exception {
        assertEquals(
                Format.CBF,
                ModelFiles.read(Files.writeString(folder.resolve("p.mps.gz"), Samples.CBF))
                        .format());
        assertEquals(
                Format.SDPA,
                ModelFiles.read(Files.writeString(folder.resolve("p.json"), Samples.SDPA))
                        .format());
    }

    @Test
    void saysWhyAFileCannotBeRead() throws Exception {
        assertRefused(folder.resolve("absent"), 0, "no such file");
        assertRefused(folder, 0, "directory");
        assertRefused("", 0, "empty");
        assertRefused("<html>", 1, "not an SDPA");
        assertRefused("PK\003\004", 0, "zip");
        byte[] packed = Samples.gzip(Samples.MPS.getBytes(UTF_8));
        assertRefused(file(Arrays.copyOf(packed, packed.length - 3)), 0, "cut short");
        packed[packed.length - 6]++;
        assertRefused(file(packed), 0, "damaged");
    }

    @Test
    void statesItsLimits() throws Exception {
        assertRefused("2000000000\n1\n1\n", 1, "limit of 250,000,000");
        assertRefused("1\n1\n20001\n", 3, "limit of 20,000");
        assertRefused("1\n2\n20000 20000\n", 3, "the number of rows is past the limit");
        assertRefused("1\n1\n1\n1e10001\n", 4, "limit of 10,000");
        assertRefused("1\n1\n1\n" + "1".repeat(100_001), 4, "limit of 100,000");
        assertRefused("*".repeat(Limits.LINE_LENGTH + 1), 1, "limit of 32,000,000");
        byte[] tenth = Samples.gzip("\n".repeat(Limits.LINES / 10).getBytes(UTF_8));
        ByteBuffer members = ByteBuffer.allocate(11 * tenth.length);
        while (members.hasRemaining()) {
            members.put(tenth);
        }
        assertRefused(file(members.array()), 0, "the number of lines is past the limit of 100,000,000");
    }

    @Test
    void aHeaderAloneAllocatesNothing() throws Exception {
        assertRefused("250000000\n250000000\n1\n", 3, "cut short");
        assertEquals(200_010_000, read("1\n1\n20000\n1\n1 1 1 1 1\n").model().rows());
        Model matrix = read("VER\n1\nOBJSENSE\nMIN\nPSDVAR\n1\n20000\n").model();
        assertEquals(200_010_000, matrix.variables());
        assertEquals(Ratio.ONE, matrix.column(200_009_999).get(200_009_999));
    }

    @Test
    void progressCountsTheStoredBytesAndCanStopWorkThatReadsNone() throws Exception {
        byte[] packed = Samples.gzip((Samples.SDPA + "\n".repeat(1 << 20)).getBytes(UTF_8));
        List<Long> seen = new ArrayList<>();
        ModelFiles.read(file(packed), Reading.DEFAULT, seen::add);
        assertTrue(seen.size() >= 16, seen::toString);
        assertEquals(packed.length, seen.get(seen.size() - 1));

        Path tiny = file("min\n" + "+x".repeat(100_000) + "\nend\n");
        seen.clear();
        assertThrows(
                CancellationException.class,
                () -> ModelFiles.read(tiny, Reading.DEFAULT, bytes -> {
                    seen.add(bytes);
                    if (seen.size() == 40) {
                        throw new CancellationException();
                    }
                }));
    }
}
