package org.conecert.proved;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The files of proofs/theories as modules of one file, so that a theorem needs only Coq's standard library. */
final class Library {
    private static final Pattern STANDARD = Pattern.compile("(?m)^From Coq Require (?:Import|Export) (.*)\\.$");
    private static final Pattern REQUIRE = Pattern.compile("(?m)^From \\w+ Require (?=Import|Export)");

    /** Each comes after those that it needs, and the first is Meaning.v. */
    private static final List<String> FILES = read("order").lines().toList();

    private Library() {}

    /** Coq wants libraries loaded outside any module. */
    static String meaning() {
        String needed = FILES.stream()
                .flatMap(file -> STANDARD.matcher(read(file)).results())
                .flatMap(match -> Pattern.compile(" ").splitAsStream(match.group(1)))
                .distinct()
                .collect(Collectors.joining(" "));
        return "From Coq Require String " + needed + ".\n\n" + module(FILES.get(0));
    }

    static String checker() {
        return FILES.stream().skip(1).map(Library::module).collect(Collectors.joining("\n"));
    }

    private static String module(String file) {
        String name = file.substring(0, file.indexOf('.'));
        return "Module " + name + ".\n" + REQUIRE.matcher(read(file)).replaceAll("") + "End " + name + ".\n";
    }

    private static String read(String file) {
        try (InputStream in = Library.class.getResourceAsStream("theories/" + file)) {
            if (in == null) {
                throw new IOException("theories/" + file + " is missing from the build");
            }
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
