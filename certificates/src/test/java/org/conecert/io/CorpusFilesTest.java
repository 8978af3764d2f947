package org.conecert.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.conecert.model.Model;
import org.junit.jupiter.api.Test;

class CorpusFilesTest extends FileFixture {
    @Test
    void everyProblemIsReadAndComesBackFromJson() throws Exception {
        String corpus = System.getProperty("conecert.corpus");
        assumeTrue(corpus != null, "no -Dconecert.corpus=DIR, so the corpus is not read");
        List<Path> problems;
        try (Stream<Path> files = Files.walk(Path.of(corpus))) {
            problems = files.filter(file ->
                            Format.named(file).isPresent() && !file.toString().endsWith(".cert.json"))
                    .toList();
        }
        assertFalse(problems.isEmpty());
        for (Path problem : problems) {
            if (problem.endsWith("indicator.dat-s")) {
                assertRefused(problem, 6, "indicator");
            } else {
                assertComesBack(ModelFiles.read(problem, RELAXED).model());
            }
        }
    }

    private void assertComesBack(Model model) throws InputException {
        Path copy = folder.resolve("copy.json");
        ModelFiles.write(model, copy);
        Model back = ModelFiles.read(copy).model();
        assertEquals(model.blocks(), back.blocks());
        assertEquals(model.b(), back.b());
        assertEquals(model.c(), back.c());
        for (int j = 0; j < model.variables(); j++) {
            assertEquals(model.column(j), back.column(j));
            assertEquals(model.qColumn(j), back.qColumn(j));
        }
    }
}
