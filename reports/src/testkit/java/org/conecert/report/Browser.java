package org.conecert.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Opens pages in headless Chromium. Where none is on the PATH, the test is skipped. */
public final class Browser {
    private static final String PROBE = """
            <!DOCTYPE html><meta charset="utf-8"><body><script>
            function probe(page) {
              let answer;
              try { answer = String(%s); } catch (e) { answer = 'error: ' + e; }
              document.body.textContent = 'answer[' + encodeURIComponent(answer) + ']';
            }
            </script><iframe width="1200" height="900" src="%s" onload="probe(this.contentDocument)"></iframe>
            """;

    private Browser() {}

    /** The value, as text, of a JavaScript expression in which {@code page} is the loaded document. */
    public static String evaluate(Path page, String expression, Path scratch) throws IOException, InterruptedException {
        Optional<Path> chromium = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(chromium.isPresent(), "Chromium is not installed");
        Path folder = Files.createTempDirectory(scratch, "browser");
        Path probe = Files.writeString(folder.resolve("probe.html"), PROBE.formatted(expression, page.toUri()));
        List<String> command = new ArrayList<>(List.of(
                chromium.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--allow-file-access-from-files",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom"));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add("--no-sandbox");
        }
        command.add(probe.toUri().toString());
        Path dom = folder.resolve("dom");
        Path log = folder.resolve("log");
        Process process = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertTrue(process.waitFor(3, TimeUnit.MINUTES), "Chromium did not finish");
        } finally {
            process.destroyForcibly();
        }
        Matcher answer = Pattern.compile("answer\\[([^ \\]]*)]").matcher(Files.readString(dom));
        assertTrue(answer.find(), "Chromium did not load the page: " + Files.readString(log));
        return URLDecoder.decode(answer.group(1), UTF_8);
    }
}
