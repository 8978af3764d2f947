package org.conecert.proved;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One run of the extracted program, or of coqc. */
record Program(int exit, String output) {
    private static final Path FILE = Path.of("conecert-proved").toAbsolutePath();

    static void assumeBuilt() {
        assumeTrue(Files.isExecutable(FILE), "skipped: make -C proofs builds the proved checker, and needs Coq");
    }

    static Program run(Object... arguments) throws Exception {
        return of(new ProcessBuilder(Stream.concat(Stream.of(FILE), Stream.of(arguments))
                .map(Object::toString)
                .toList()));
    }

    static Program of(ProcessBuilder builder) throws Exception {
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Program(process.waitFor(), output);
    }

    Program exits(int code) {
        assertEquals(code, exit, output);
        return this;
    }

    Program says(String words) {
        assertTrue(output.contains(words), output);
        return this;
    }
}
