package org.conecert.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublicApiTest {
    private static final String PUBLIC = "org\\.conecert\\.(model|certificate|check|io|solver|audit|laws)";

    private static final Path RELEASED = Path.of("src/test/resources/public-api.txt");
    private static final Path ADDED = Path.of("src/test/resources/public-api-added.txt");

    /** Each package's folder of sources. */
    private static Map<String, Path> packages() {
        Map<String, Path> packages = new TreeMap<>();
        Unit.ALL.forEach(unit ->
                packages.put("org.conecert." + unit.packageName(), unit.source().getParent()));
        return packages;
    }

    private static Set<String> surface() throws ClassNotFoundException {
        Set<String> lines = new TreeSet<>();
        for (Unit unit : Unit.ALL) {
            if (("org.conecert." + unit.packageName()).matches(PUBLIC)) {
                describe(Class.forName("org.conecert." + unit.name()), lines);
            }
        }
        return lines;
    }

    private static List<String> listing() throws ClassNotFoundException {
        return surface().stream().map(PublicApiTest::shortened).toList();
    }

    private static String shortened(String line) {
        return line.replaceAll("public |org\\.conecert\\.|java\\.(\\w+\\.)+", "");
    }

    private static List<String> without(List<String> lines, List<String> others) {
        return lines.stream().filter(line -> !others.contains(line)).toList();
    }

    private static void describe(Class<?> type, Set<String> lines) {
        if (!Modifier.isPublic(type.getModifiers())) {
            return;
        }
        lines.add(type.getName());
        Stream.of(type.getConstructors()).map(Constructor::toGenericString).forEach(lines::add);
        Stream.of(type.getFields()).map(Field::toGenericString).forEach(lines::add);
        Stream.of(type.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
                .filter(method -> !method.getName().matches("equals|hashCode|toString|values|valueOf"))
                .map(Method::toGenericString)
                .forEach(lines::add);
        Stream.of(type.getDeclaredClasses()).forEach(nested -> describe(nested, lines));
    }

    @Test
    void everyPackageSaysWhetherItIsPublic() throws IOException {
        for (Map.Entry<String, Path> entry : packages().entrySet()) {
            String info = Files.readString(entry.getValue().resolve("package-info.java"))
                    .replaceAll("[\\s*]+", " ")
                    .toLowerCase(Locale.ROOT);
            assertEquals(entry.getKey().matches(PUBLIC), info.contains("public api"), entry.getKey());
            assertTrue(info.contains("public api") || info.contains("internal"), entry.getKey());
        }
    }

    @Test
    void noPublicSignatureNamesAnInternalTypeOrALibraryButJqwik() throws Exception {
        Pattern foreign = Pattern.compile("[ (<,](?!java\\.|net\\.jqwik\\.|" + PUBLIC + "\\.[A-Z])\\w+\\.\\w");
        assertEquals(List.of(), surface().stream().filter(foreign.asPredicate()).toList());
    }

    @Test
    void nothingThatWasReleasedIsGone() throws Exception {
        assertEquals(List.of(), without(Files.readAllLines(RELEASED), listing()));
    }

    /**
     * An addition is a promise, so it is made on purpose: copy target/public-api-added.txt over the list in the test
     * resources. A release moves that list's lines to the end of public-api.txt.
     */
    @Test
    void everyAdditionIsListed() throws Exception {
        List<String> added = without(listing(), Files.readAllLines(RELEASED));
        Files.write(Files.createDirectories(Path.of("target")).resolve(ADDED.getFileName()), added);
        assertEquals(List.of(), without(added, Files.readAllLines(ADDED)), "public, and not in " + ADDED);
        assertEquals(List.of(), without(Files.readAllLines(ADDED), added), "in " + ADDED + ", and not public");
    }

    /** One would break every program that implements the type, so listing it is no excuse. */
    @Test
    void noReleasedTypeGainsAnAbstractMethod() throws Exception {
        List<String> released = Files.readAllLines(RELEASED);
        List<String> gained = new ArrayList<>();
        for (String name :
                released.stream().filter(line -> line.matches("[\\w.$]+")).toList()) {
            Class<?> type = Class.forName("org.conecert." + name);
            // Inherited and protected methods count too.
            Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
                    .filter(method -> Modifier.isAbstract(method.getModifiers()) && !type.isSealed())
                    .filter(method -> method.getDeclaringClass().getName().startsWith("org.conecert."))
                    .map(method -> shortened(method.toGenericString()))
                    .forEach(gained::add);
        }
        assertTrue(gained.contains("abstract int laws.JordanAlgebra.rank()"));
        assertEquals(List.of(), without(gained, released));
    }
}
