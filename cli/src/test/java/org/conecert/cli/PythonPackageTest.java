package org.conecert.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Python package's tests, from its sources, on these classes. */
class PythonPackageTest {
    private static final String HAS_TOOLS = "python3 -c 'import pytest, clarabel, cvxpy.utilities.psd_utils'";

    @Test
    @DisabledIfSystemProperty(named = "conecert.python", matches = "false")
    void pytestPasses(@TempDir Path folder) throws Exception {
        Shell shell = new Shell(folder);
        if (shell.run(HAS_TOOLS).exit() != 0) {
            String reason = "The Python tests were skipped: they need python3 with pytest, CVXPY 1.9 and Clarabel.";
            System.err.println(reason);
            abort(reason);
        }
        Path log = folder.resolve("log");
        Path python = Run.ROOT.resolve("python");
        ProcessBuilder pytest = shell.command("python3 -m pytest -q --basetemp=scratch \"$PACKAGE\"")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        pytest.environment()
                .putAll(Map.of(
                        "PACKAGE", python.toString(),
                        "PYTHONPATH", python.resolve("src").toString(),
                        "PYTHONDONTWRITEBYTECODE", "1",
                        "CONECERT_CLASSPATH",
                                Shell.CLASS_PATH.stream()
                                        .map(entry -> entry.toAbsolutePath().toString())
                                        .collect(Collectors.joining(File.pathSeparator))));
        Process process = pytest.start();
        try {
            assertTrue(process.waitFor(20, TimeUnit.MINUTES), "pytest did not end");
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        assertEquals(0, process.exitValue(), Files.readString(log));
    }
}
