package org.conecert.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CertificatePageTest {
    @Test
    void eachCertificateProvesWhatThePageSaysOfTheModelAboveIt(@TempDir Path folder) throws IOException {
        Path model = folder.resolve("model.json");
        Path certificate = folder.resolve("certificate.json");
        List<Run> runs = new ArrayList<>();
        Matcher blocks = Pattern.compile("(?s)```json(.*?)```")
                .matcher(Files.readString(Run.ROOT.resolve("docs/certificate.md")));
        while (blocks.find()) {
            boolean isModel = blocks.group(1).contains("conic-model/");
            Files.writeString(isModel ? model : certificate, blocks.group(1));
            if (!isModel) {
                runs.add(Run.of("verify", model, certificate).exits(0));
            }
        }
        assertEquals(14, runs.size());
        runs.get(0).says("the primal is strictly feasible; the optimum is exactly 1/4 = 0.25");
        runs.get(1).says("the primal is feasible, with no interior point").says("block 0 (nonneg 2) is 0");
        runs.get(2).says("the primal is infeasible").says("block 0 (psd 2) has rank at most 1");
        runs.get(3)
                .says("primal is feasible; the optimum is exactly 0")
                .says("dual is feasible; the optimum is exactly -1");
        runs.get(4).says("the primal is feasible, and unbounded").says("the dual is infeasible");
        runs.get(5).says("the primal is strictly feasible, and unbounded");
        runs.get(6).says("herm block of order 2").says("the optimum is exactly 5");
        runs.get(7).says("the optimum is in [0.6931, 0.6932]");
        runs.get(8).says("the optimum is exactly 2");
        runs.get(9).says("a quadratic objective").says("the optimum is exactly 9");
        runs.get(10).says("the primal is infeasible").says("within 3.07693e-17 of the file's");
        runs.get(11).says("the primal is strictly feasible; the optimum is at most 0.142858");
        runs.get(12).says("the dual is strictly feasible; the optimum is at least 2.9394");
        runs.get(13).says("the optimum is exactly (1 + √5)/2, which is in [1.61803398874, 1.61803398875]");
    }
}
