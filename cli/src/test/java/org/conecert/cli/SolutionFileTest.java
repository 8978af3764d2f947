package org.conecert.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolutionFileTest {
    private static final String THIRD = """
            "sense": "max", "variables": 1, "cones": [{"cone": "nonneg", "size": 2}], "c": [2], "b": [1, 0],
            "A": [[0, 0, -3], [1, 0, 1]], "names": {"variables": ["=x"], "rows": ["cap, a day", "floor"]}""";

    @TempDir
    Path folder;

    private Path table() {
        return folder.resolve("solution.csv");
    }

    private Run solve(String members, Path target, String... flags) throws IOException {
        Path problem =
                Files.writeString(folder.resolve("model.json"), "{\"format\": \"conic-model/1\", " + members + "}");
        return Run.of(Stream.concat(
                        Stream.of("solve", problem, "--certificate", folder.resolve("proof"), "--solution", target),
                        Stream.of(flags))
                .toArray());
    }

    private List<String> solution(String members, String... flags) throws IOException {
        solve(members, table(), flags).exits(0).says("solution: " + table());
        return Files.readAllLines(table());
    }

    @Test
    void thePointAndTheMultipliersComeByNameFromEitherSide() throws IOException {
        List<String> expected = List.of(
                "problem,kind,index,name,value,numerator,denominator",
                "file,variable,0,'=x,0.3333333333333333,1,3",
                "file,multiplier,0,\"cap, a day\",0.6666666666666666,2,3",
                "file,multiplier,1,floor,0.0,0,1");
        for (String side : List.of("primal", "dual", "both")) {
            assertEquals(expected, solution(THIRD, "--side", side, "--gap", "0"), side);
        }
    }

    @Test
    void anAnswerThatHangsOnRoundingHasTheClashAndTheNearbyPoint() throws IOException {
        List<String> lines = solution("""
                "sense": "min", "variables": 1, "cones": [{"cone": "zero", "size": 2}], "c": [1],
                "A": [[0, 0, 1], [1, 0, 1]], "b": [-0.3, -0.30000000000000004]""");
        assertEquals(
                2,
                lines.stream().filter(line -> line.startsWith("file,farkas,")).count());
        assertTrue(lines.stream().anyMatch(line -> line.startsWith("nearby,variable,0,,0.3")), lines::toString);
    }

    @Test
    void anUnboundedProblemHasADirection() throws IOException {
        List<String> lines = solution("""
                "sense": "min", "variables": 1, "cones": [{"cone": "nonneg", "size": 1}], "c": [1], "A": [[0, 0, -1]]""");
        assertTrue(lines.stream().anyMatch(line -> line.startsWith("file,direction,0,,-")), lines::toString);
    }

    @Test
    void withNoVectorThereIsNoFile() throws IOException {
        solve(THIRD, table(), "--time-limit", "1e-9").exits(3).says("no solution was written");
        assertFalse(Files.exists(table()));
    }

    @Test
    void itReplacesNeitherTheProblemNorTheCertificate() throws IOException {
        solve(THIRD, folder.resolve("model.json")).exits(2).complains("is an input");
        solve(THIRD, folder.resolve("./proof")).exits(2).complains("another output");
    }
}
