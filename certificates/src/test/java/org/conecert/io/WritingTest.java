package org.conecert.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.conecert.io.output.OutputFile;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class WritingTest extends FileFixture {
    private void assertNotWritten(String text, String name, String cause) throws Exception {
        Model model = read(text).model();
        Path target = Files.writeString(folder.resolve(name), "old");
        assertMessage(assertThrows(InputException.class, () -> ModelFiles.write(model, target)), target, 0, cause);
        assertEquals("old", Files.readString(target));
    }

    @Test
    void refusesWhatAFormatCannotHold() throws Exception {
        assertNotWritten(Samples.JSON, "p.mps", "a psd cone");
        assertNotWritten(Samples.LP, "p.cbf", "a quadratic objective");
        assertNotWritten(Samples.LP, "p.dat-s", "a quadratic objective");
        assertNotWritten(Samples.NONSYMMETRIC_CBF, "p.dat-s", "a pow cone");
        assertNotWritten(Samples.JSON, "p.lp", "a psd cone");
        assertNotWritten(Samples.JSON, "p.mat", "not written");
        assertNotWritten(Samples.JSON, "p.txt", "must end in");
        assertNotWritten(Samples.JSON, "p.json.bz2", "must end in");
        assertNotWritten(Samples.JSON.replace("min", "max"), "p.dat-s", "maximization");
        assertNotWritten(Samples.MPS, "p.dat-s", "constant");
        assertNotWritten(Samples.JSON.replace("\"0\": \"1\"", "\"0\": \"1/3\""), "p.cbf", "'1/3'");
        assertNotWritten("1\n1\n-1\n1\n0 1 1 1 1e30\n1 1 1 1 1", "p.mps", "infinity");
    }

    @Test
    void saysHowRowsWereRestated() throws Exception {
        Model model = read("""
                {"format": "conic-model/1", "variables": 1, "A": [[0, 0, 1], [1, 0, "1/3"]], "b": [-1, 0, 1, 2],
                 "cones": [{"cone": "zero", "size": 1}, {"cone": "rsoc", "size": 3}]}""").model();
        Path target = folder.resolve("p.dat-s");
        assertEquals(3, ModelFiles.write(model, target).size());
        assertEquals(
                "MIN 0 | 0\nnonneg 2, psd 2\n1 | -1\n-1 | 1\n2 | 0\n0 | 6\n0 | 3\n",
                describe(ModelFiles.read(target).model()));
    }

    @Test
    void mpsKeepsNamesAndBounds() throws Exception {
        Path target = folder.resolve("p.mps");
        ModelFiles.write(
                read(Samples.MPS.replace("R2 ", "R 2").replace("R2\n", "R 2\n")).model(), target);
        Model back = ModelFiles.read(target).model();
        assertEquals("row R_2 = 0", back.rowName(0));
        assertEquals("bound Z = 5", back.rowName(1));
        assertEquals("bound X >= 0", back.rowName(5));
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws Exception {
        Path target = file("old");
        InputException failure = assertThrows(
                InputException.class,
                () -> OutputFile.write(target, out -> {
                    out.write(new byte[100_000]);
                    assertEquals("old", Files.readString(target));
                    throw new IOException("No space left on device");
                }));
        assertMessage(failure, target, 0, "cannot write: No space left on device");
        assertEquals("old", Files.readString(target));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(target), files.toList());
        }
    }

    @Test
    void aNameThatEndsInGzIsGzipped() throws Exception {
        Path target = folder.resolve("p.json.gz");
        ModelFiles.write(read(Samples.JSON).model(), target);
        assertArrayEquals(new byte[] {0x1f, (byte) 0x8b}, Arrays.copyOf(Files.readAllBytes(target), 2));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkIsFollowedAndNeverReplaced() throws Exception {
        Model model = read(Samples.JSON).model();
        Path real = Files.createDirectory(folder.resolve("sub")).resolve("real");
        Files.createSymbolicLink(folder.resolve("sub/inner"), Path.of("real"));
        Path link = Files.createSymbolicLink(folder.resolve("p.json"), Path.of("sub/inner"));
        for (int dangling = 1; dangling >= 0; dangling--) {
            ModelFiles.write(model, link);
            assertTrue(Files.isSymbolicLink(link) && Files.isSymbolicLink(folder.resolve("sub/inner")));
            assertEquals(describe(model), describe(ModelFiles.read(real).model()));
        }
        Path loop = Files.createSymbolicLink(folder.resolve("loop.json"), Path.of("loop.json"));
        assertMessage(assertThrows(InputException.class, () -> ModelFiles.write(model, loop)), loop, 0, "loop");
        Path lost = Files.createSymbolicLink(folder.resolve("lost.json"), Path.of("absent/p.json"));
        assertMessage(
                assertThrows(InputException.class, () -> OutputFile.requireWritable(lost)),
                lost,
                0,
                "folder does not exist");
    }

    @Test
    void aHermitianMatrixIsWrittenAsARealOne() throws Exception {
        Model model = read("""
{"format": "conic-model/2", "variables": 1, "A": [[0, 0, 1]], "b": [0, 2, 3, 4],
 "cones": [{"cone": "herm", "size": 2}]}""").model();
        Path target = folder.resolve("p.cbf");
        assertTrue(ModelFiles.write(model, target).get(0).contains("each Hermitian matrix"));
        assertEquals(
                SparseVector.of(IntStream.of(0, 2, 4, 0, 3, 0, -3, 0, 2, 4)
                        .mapToObj(Ratio::of)
                        .toArray(Ratio[]::new)),
                ModelFiles.read(target).model().b());
    }

    @Test
    void aPowerConeWithEqualWeightsIsAnArrowMatrix() throws Exception {
        for (String cone : List.of("pow", "pow*")) {
            Model model = read("""
{"format": "conic-model/2", "variables": 1, "A": [[0, 0, 1]], "b": [0, 1, 2],
 "cones": [{"cone": "%s", "size": 3, "alpha": [3, 3]}]}""".formatted(cone)).model();
            Path target = folder.resolve("p.dat-s");
            ModelFiles.write(model, target);
            assertEquals(
                    "MIN 0 | 0\npsd 2\n" + (cone.equals("pow") ? 1 : 4) + " | 0\n0 | 2\n0 | 1\n",
                    describe(ModelFiles.read(target).model()));
        }
    }
}
