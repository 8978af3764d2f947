package org.conecert.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole processes, from a release's layout under a path with spaces, through symbolic links, with no native code. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String LOG_CLASSES = "_JAVA_OPTIONS=-Xlog:class+load:stderr ";
    private static final String SHARED = "org.conecert.solver.Solver source: shared objects file";

    @TempDir
    static Path folder;

    private static Shell shell;

    @BeforeAll
    static void install() throws Exception {
        Path home = folder.resolve("my tools");
        Path lib = Files.createDirectories(home.resolve("lib"));
        Files.copy(
                Run.ROOT.resolve("conecert"),
                Files.createDirectory(home.resolve("bin")).resolve("conecert"));
        Files.copy(Run.ROOT.resolve("cli/src/dist/java.options"), lib.resolve("java.options"));
        ToolProvider jar = ToolProvider.findFirst("jar").orElseThrow();
        for (Path entry : Shell.CLASS_PATH) {
            if (entry.endsWith("classes")) {
                String packed = lib.resolve(entry.getName(entry.getNameCount() - 3) + ".jar")
                        .toString();
                assertEquals(0, jar.run(System.out, System.err, "cf0", packed, "-C", entry.toString(), "."));
            } else if (entry.getFileName().toString().matches("(?!junit|jqwik|openblas.*-(linux|macosx)).*\\.jar")) {
                Files.copy(entry, lib.resolve(entry.getFileName()));
            }
        }
        shell = Shell.withExamples(folder);
        shell.run("""
                        set -e
                        chmod +x 'my tools/bin/conecert'
                        mkdir links
                        cp -R examples 'my tools'
                        ln -s '../my tools/bin/conecert' links/relative
                        ln -s "$PWD/links/relative" conecert
                        conecert --version
                        """).exits(0).says("conecert ");
    }

    /** The least t for which a tridiagonal matrix with t on its diagonal is semidefinite. */
    private static void writeTridiagonal(String name, int order) throws Exception {
        String entries = IntStream.rangeClosed(1, order)
                .mapToObj(i -> "1 1 " + i + " " + i + " 1\n" + (i < order ? "0 1 " + i + " " + (i + 1) + " 1\n" : ""))
                .collect(Collectors.joining());
        Files.writeString(folder.resolve(name), "1\n1\n" + order + "\n1\n" + entries);
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs/guide-certificate.md", "docs/guide-sharp-bound.md"})
    void theGuideShowsRealOutput(String guide) throws Exception {
        String page = Files.readString(Run.ROOT.resolve(guide));
        Matcher session =
                Pattern.compile("(?ms)^\\$ (.*?)\n(.*?)(?=^\\$ |^```)").matcher(page);
        int commands = 0;
        for (; session.find(); commands++) {
            // The last digits of a bound may change with the search.
            String digits = "(\\d\\.\\d{4})\\d+";
            Run run = shell.run(session.group(1));
            assertEquals(session.group(2).replaceAll(digits, "$1"), run.out().replaceAll(digits, "$1"), run::toString);
        }
        assertTrue(commands >= 2);
    }

    @Test
    void namesWithSpacesAndAccentsPassEvenInTheCLocale() throws Exception {
        shell.run("name=$(printf 'caf\\303\\251 *'); cp examples/bakery.mps \"$name.mps\"; export LC_ALL=C;"
                        + " conecert solve \"$name.mps\" && conecert verify \"$name.mps\" \"$name.cert.json\"")
                .exits(0)
                .says("certificate: café *.cert.json");
    }

    @Test
    void classesComeFromAnArchiveBesideTheJars() throws Exception {
        shell.run("_JAVA_OPTIONS='-Xshare:on -XX:+PrintCommandLineFlags' conecert --version")
                .exits(0)
                .complains("my tools/lib/classes-");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aReadOnlyFolderUsesTheCacheFolderOrDoesWithout() throws Exception {
        // Nothing is read-only to root.
        shell.run(
                        "cp -R 'my tools' locked; rm -f locked/lib/*.jsa; chmod -R a+rX .; chmod a-w locked/lib; mkdir -m 777 own")
                .exits(0);
        String solve = LOG_CLASSES + "$([ $(id -u) != 0 ] || echo setpriv --reuid=65534) locked/bin/conecert"
                + " solve locked/examples/depot.cbf --certificate own/proof.json 2>&1 | grep 'Solver source\\|^primal'";
        try {
            shell.run("XDG_CACHE_HOME=$PWD/own " + solve).says(SHARED).says("optimal");
            shell.run("XDG_CACHE_HOME=/dev/null " + solve)
                    .says("Solver source: file:")
                    .says("optimal");
        } finally {
            shell.run("chmod u+w locked/lib");
        }
    }

    @Test
    void aBadSettingIsCode2AndNeverJavasOwn1() throws Exception {
        for (String size : new String[] {"12", "0g", "1.5g", "4m", "g", "99999999g", "'1g -Dx'"}) {
            shell.run("CONECERT_MEMORY=" + size + " conecert --version --json")
                    .exits(2)
                    .has("/status", "error")
                    .complains("CONECERT_MEMORY");
        }
        shell.run("JAVA_HOME=$PWD conecert --version").exits(2).complains("Java was not found");
        shell.run("mkdir -p old/bin; printf '#!/bin/sh\\necho openjdk version \\\\\"11.0.2\\\\\"\\n' >old/bin/java;"
                        + " chmod +x old/bin/java; JAVA_HOME=$PWD/old conecert --version")
                .exits(2)
                .complains("too old");
        shell.run("cp conecert links/copy; links/copy --version").exits(2).complains("rather than copy");
    }

    @Test
    void withoutTheNativeLibraryTheJavaKernelsSolve() throws Exception {
        writeTridiagonal("wide.dat-s", 120);
        shell.run(LOG_CLASSES + "conecert solve wide.dat-s --json 2>log; code=$?; grep -i openblas log >&2; exit $code")
                .exits(0)
                .has("/status", "optimal")
                .complains("OpenBlas$Library");
    }

    @Test
    void aProblemTooLargeForTheMemorySaysHowToGiveMore() throws Exception {
        writeTridiagonal("huge.dat-s", 5000);
        Run run = shell.run("CONECERT_MEMORY=32m conecert solve huge.dat-s --json");
        run.exits(2).has("/status", "error").complains("give it more, as in CONECERT_MEMORY=4g");
        assertFalse(run.err().contains("\tat "), run::toString);
    }

    @Test
    void aFileThatFillsTheHeapIsRefusedAfterFewCollections() throws Exception {
        Run run = shell.run("(echo '{\"A\": ['; yes '[0, 0, 1],') | CONECERT_MEMORY=48m"
                + " _JAVA_OPTIONS='-Xms48m -Xlog:gc:stderr' conecert solve /dev/stdin");
        run.exits(2).complains("/dev/stdin: the problem is too large").complains("Pause Full (System.gc())");
    }

    @Test
    void aFullDiskLeavesTheOldCertificate() throws Exception {
        shell.run("mkdir full; echo old >full/proof.json; set -o pipefail;"
                        + " (ulimit -f 0; conecert solve examples/depot.cbf --certificate full/proof.json) 2>&1 | cat")
                .exits(2)
                .says("full/proof.json: cannot write");
        assertEquals("proof.json\nold\n", shell.run("ls -A full; cat full/*").out());
    }

    /** Ctrl-C and a termination signal take the same path, but a test run in the background inherits a deaf Ctrl-C. */
    @Test
    @Timeout(300)
    void aSignalSavesWhatIsProvedSoFar() throws Exception {
        Process process = shell.command("exec conecert solve examples/depot.cbf --engine reference --gap 1e-3000"
                        + " --certificate stopped.json --json >stopped.out")
                .start();
        try {
            // A line of progress comes every two seconds, and the first point is proved within a fraction of one.
            var progress = process.errorReader(UTF_8);
            assertNotNull(progress.readLine());
            assertNotNull(progress.readLine());
            process.toHandle().destroy();
            assertEquals(3, process.waitFor());
        } finally {
            process.destroyForcibly();
        }
        shell.run("cat stopped.out").has("/certificate", "stopped.json").says("The run was cancelled.");
        shell.run("conecert verify examples/depot.cbf stopped.json --json").has("/sides/primal/feasible", "true");
    }

    @Test
    void aLocaleThatIsNotInstalledDoesNotBreakNames() throws Exception {
        for (String setting : List.of("LANG=xx_XX.UTF-8", "LC_CTYPE=C.UTF-8 LC_TIME=xx_XX.UTF-8")) {
            shell.run("name=$(printf 'b\\303\\244ckerei'); cp examples/bakery.mps $name.mps; unset LC_ALL LC_CTYPE; "
                            + setting + " conecert convert $name.mps $name.json")
                    .exits(0)
                    .says("bäckerei.json");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aJavaThatCannotStartIsCode2() throws Exception {
        for (String obstacle : List.of("JAVA_TOOL_OPTIONS=-Xss1k", "_JAVA_OPTIONS=-Xmx1k", "ulimit -v 400000;")) {
            shell.run(obstacle + " conecert --version --json")
                    .exits(2)
                    .has("/status", "error")
                    .complains("does not start");
        }
    }

    @Test
    void aLinkToTheRedirectedOutputKeepsTheAnswerToo() throws Exception {
        shell.run(
                        "ln -s printed.txt to-output; conecert solve examples/bakery.mps --certificate to-output >printed.txt && test -L to-output && cat printed.txt")
                .exits(0)
                .says("conic-certificate/1")
                .says("primal: infeasible");
    }

    /** The arrow matrix repeats a long number 20,000 times, so the writing is still going when the signal comes. */
    @Test
    void aSignalLeavesNoTemporaryFile() throws Exception {
        Files.writeString(
                folder.resolve("long.json"),
                "{\"format\": \"conic-model/1\", \"variables\": 1, \"cones\": [{\"cone\": \"soc\", \"size\": 20000}], \"A\": [[0, 0, \""
                        + "7".repeat(90_000) + "\"]]}");
        shell.run(
                        "mkdir signal; conecert convert long.json signal/long.dat-s & until ls -A signal | grep -q . || ! kill -0 $!; do sleep 0.05; done; kill $!; wait $!; echo $? $(ls -A signal).")
                .says("143 .");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void underALimitOnMemoryInputAndExitCodesPassThrough() throws Exception {
        String limited = "ulimit -v 2000000000; conecert audit /dev/stdin <examples/depot.cbf --value ";
        shell.run(limited + "6.7664").exits(0);
        shell.run(limited + "5.0000").exits(1).says("refuted");
    }
}
