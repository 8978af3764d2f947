package org.conecert.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.platform.commons.support.AnnotationSupport.isAnnotated;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Property;
import org.conecert.laws.Clause;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Fails the build on a clause without a property, or a property without a clause. This module's tests name clauses with
 * {@link Clause}. The other modules cannot see that annotation, so their tests carry a tag such as {@code @Tag("K1")}.
 */
class SpecificationTest {
    private static final Pattern HEADING = Pattern.compile("\\A### ([A-Z]+\\d+)\\. ");
    private static final Pattern EVIDENCE =
            Pattern.compile("(?ms)^\\*Evidence:\\*.*\\b(proved|exhaustive|sampled|example)");

    private static final Pattern ANNOTATED_METHOD = Pattern.compile("(?ms)^( +@.*?)^ +void (\\w+)\\(");
    private static final Pattern RUNS = Pattern.compile("@(Test|ParameterizedTest|Property|Example)\\b");
    private static final Pattern SKIPPED = Pattern.compile("@(Disabled|Enabled)");
    private static final Pattern TAG = Pattern.compile("Tag\\(\"([A-Z]+\\d+)\"\\)");

    /** A test that runs, and the clauses that it names. */
    private record Check(String name, List<String> clauses) {}

    @Test
    void clausesAndPropertiesMatch() throws IOException, URISyntaxException {
        String pages =
                Files.readString(Path.of("../docs/specification.md")) + Files.readString(Path.of("../docs/errata.md"));
        List<Check> checks = checks();
        checks.addAll(taggedInEveryModule());
        assertEquals(List.of(), faults(pages, checks));
    }

    @Test
    void aTagCountsOnlyOnATestThatAlwaysRuns() {
        String source = String.join(
                "\n  ",
                "class T {",
                "@Property(tries = 9)",
                "@Tag(\"K1\")",
                "@Tag(\"K2\")",
                "void runs() {}",
                "@Tag(\"K3\")",
                "void helper() {}",
                "@Test",
                "@Disabled",
                "@Tag(\"K4\")",
                "void skipped() {}");
        assertEquals(List.of(new Check("T.runs", List.of("K1", "K2"))), tagged("T", source));
        assertEquals(List.of(), tagged("T", "@Disabled\n" + source));
    }

    @Test
    void everyKindOfMismatchIsReported() {
        String page = "### A1. One\n*Evidence:* sampled.\n### A2. Two\n### A1. Again\n*Evidence:* proved.\n### Three\n";
        assertEquals(
                List.of(
                        "clause A2 does not state its evidence",
                        "no property checks clause A2",
                        "clause A1 stands twice",
                        "not a numbered clause: ### Three",
                        "bare names no clause",
                        "stray names Z9, which is not a clause"),
                faults(page, List.of(new Check("bare", List.of()), new Check("stray", List.of("A1", "Z9")))));
    }

    private static List<String> faults(String pages, List<Check> checks) {
        List<String> faults = new ArrayList<>();
        Set<String> clauses = new HashSet<>();
        for (String section : pages.split("(?m)^(?=#{1,3} )", -1)) {
            Matcher heading = HEADING.matcher(section);
            if (heading.find()) {
                String clause = heading.group(1);
                if (!clauses.add(clause)) {
                    faults.add("clause " + clause + " stands twice");
                }
                if (!EVIDENCE.matcher(section).find()) {
                    faults.add("clause " + clause + " does not state its evidence");
                }
                if (checks.stream().noneMatch(check -> check.clauses().contains(clause))) {
                    faults.add("no property checks clause " + clause);
                }
            } else if (section.startsWith("### ")) {
                faults.add(
                        "not a numbered clause: " + section.lines().findFirst().orElseThrow());
            }
        }
        for (Check check : checks) {
            if (check.clauses().isEmpty()) {
                faults.add(check.name() + " names no clause");
            }
            check.clauses().stream()
                    .filter(clause -> !clauses.contains(clause))
                    .forEach(clause -> faults.add(check.name() + " names " + clause + ", which is not a clause"));
        }
        return faults;
    }

    /** The module's properties and examples, inherited ones too, and its plain tests that name a clause. */
    private static List<Check> checks() throws URISyntaxException {
        URI root = SpecificationTest.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI();
        List<Check> checks = new ArrayList<>();
        for (Class<?> type : ReflectionSupport.findAllClassesInClasspathRoot(
                root,
                type -> !Modifier.isAbstract(type.getModifiers()) && isEnabled(type),
                name -> name.matches("[^$]*(Properties|Test)")
                        && Files.exists(Path.of("src/test/java", name.replace('.', '/') + ".java")))) {
            for (Method method :
                    ReflectionSupport.findMethods(type, SpecificationTest::isCheck, HierarchyTraversalMode.TOP_DOWN)) {
                Clause clause = method.getAnnotation(Clause.class);
                checks.add(new Check(
                        type.getSimpleName() + "." + method.getName(),
                        clause == null ? List.of() : Arrays.asList(clause.value())));
            }
        }
        return checks;
    }

    private static List<Check> taggedInEveryModule() throws IOException {
        List<Check> checks = new ArrayList<>();
        for (File module : new File("..").listFiles(folder -> new File(folder, "src/test/java").isDirectory())) {
            try (Stream<Path> files = Files.walk(module.toPath().resolve("src/test/java"))) {
                for (Path file : files.toList()) {
                    String name = file.getFileName().toString();
                    if (name.matches(".*(Properties|Test)\\.java")) {
                        checks.addAll(tagged(name.replace(".java", ""), Files.readString(file)));
                    }
                }
            }
        }
        return checks;
    }

    private static List<Check> tagged(String type, String source) {
        if (source.lines().anyMatch(line -> SKIPPED.matcher(line).lookingAt())) {
            return List.of();
        }
        return ANNOTATED_METHOD
                .matcher(source)
                .results()
                .filter(method -> RUNS.matcher(method.group(1)).find()
                        && !SKIPPED.matcher(method.group(1)).find())
                .map(method -> new Check(
                        type + "." + method.group(2),
                        TAG.matcher(method.group(1))
                                .results()
                                .map(tag -> tag.group(1))
                                .toList()))
                .filter(check -> !check.clauses().isEmpty())
                .toList();
    }

    private static boolean isCheck(Method method) {
        return isEnabled(method)
                && (isAnnotated(method, Property.class)
                        || (isAnnotated(method, Test.class) && isAnnotated(method, Clause.class)));
    }

    private static boolean isEnabled(AnnotatedElement element) {
        return !isAnnotated(element, Disabled.class) && !isAnnotated(element, net.jqwik.api.Disabled.class);
    }
}
