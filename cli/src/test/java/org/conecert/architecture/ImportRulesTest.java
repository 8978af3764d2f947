package org.conecert.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Which part may use which. docs/architecture.md gives the reasons. */
class ImportRulesTest {
    private static final String CORE = "model certificate check.* ";
    private static final String FILES = "io.* io.fault io.number io.output io.stream ";

    /**
     * A class obeys the longest rule that covers it, and may also use whatever that rule covers, and the JDK. A name
     * stands for a package and all below it, and one that ends in ".*" for that package alone.
     */
    private static final Map<String, String> RULES = Map.ofEntries(
            Map.entry("model", ""),
            Map.entry("certificate", "model"),
            Map.entry("check", "model certificate"),
            Map.entry("io", "model certificate com.fasterxml.jackson.core"),
            Map.entry("verify", CORE + "check.cone io"),
            Map.entry("proved", CORE + "io.*"),
            Map.entry("reference", "model org.apache.commons.math3"),
            Map.entry("fast", "model org.ejml"),
            Map.entry("laws", "model net.jqwik"),
            Map.entry("numerics", "model.Ratio model.SparseVector org.bytedeco"),
            Map.entry("program", CORE + "numerics"),
            Map.entry("search", "model certificate numerics program.*"),
            Map.entry("solver", CORE + FILES + "numerics program search"),
            Map.entry("solver.paper", CORE + "solver numerics program search fast reference org.apache.commons.math3"),
            Map.entry("generate", CORE),
            Map.entry("report", FILES + "org.apache.commons.math3 org.knowm.xchart"),
            Map.entry("experiments", CORE + FILES + "fast generate report org.ejml"),
            Map.entry(
                    "audit",
                    CORE
                            + "io numerics solver.* solver.evidence solver.ledger generate report com.fasterxml.jackson.core"),
            Map.entry(
                    "cli",
                    CORE + FILES
                            + "verify proved solver.* audit generate experiments report picocli com.fasterxml.jackson.core"));

    private static List<String> forbidden(String name, Set<String> types) {
        String rule = RULES.keySet().stream()
                .filter(scope -> Unit.within(name, scope))
                .max(Comparator.comparingInt(String::length))
                .orElseThrow(() -> new AssertionError("no rule covers " + name));
        List<String> allowed = Arrays.asList((rule + " java javax org.jspecify " + RULES.get(rule)).split(" "));
        return types.stream()
                .filter(type -> allowed.stream()
                        .noneMatch(scope -> scope.equals(Unit.packageOf(type) + ".*") || Unit.within(type, scope)))
                .map(type -> name + " uses " + type)
                .toList();
    }

    @Test
    void everyClassObeysTheRuleOfItsPart() {
        assertEquals(
                "",
                Unit.ALL.stream()
                        .flatMap(unit -> forbidden(unit.name(), unit.types()).stream())
                        .collect(Collectors.joining("\n")));
    }

    @Test
    void aBreachIsReported() {
        assertEquals(
                List.of("audit.judge.Judge uses solver.loop.Loop"),
                forbidden("audit.judge.Judge", Set.of("solver.Solver", "solver.loop.Loop", "audit.Verdict")));
        assertEquals(
                1,
                forbidden("numerics.dense.Matrix", Set.of("model.Ratio", "model.Block"))
                        .size());
    }

    /** The constructors are public only because a release made them so. */
    @Test
    void onlyTheCheckerMakesAnAcceptedVerdictOrAReport() {
        for (String made : List.of("check.Verdict$Holds", "check.Report")) {
            assertEquals(
                    List.of("check.Checker"),
                    Unit.ALL.stream()
                            .filter(unit -> unit.members().contains(made + "#<init>"))
                            .map(Unit::name)
                            .filter(name -> !Unit.within(made, name))
                            .toList(),
                    made);
        }
    }

    /** A layer names cones in one exhaustive factory, where the compiler points to a new one. So do the file formats. */
    @Test
    void fewFilesNameACone() {
        List<String> naming = Unit.ALL.stream()
                .filter(unit -> !unit.name().equals("model.Cone"))
                .filter(unit -> unit.members().stream().anyMatch(member -> member.matches("model\\.Cone#[A-Z_]+")))
                .map(Unit::name)
                .toList();
        assertTrue(naming.contains("model.Block"), "the scan misses a file that is known to name cones");
        assertTrue(naming.size() <= 28, () -> naming.size() + " files name a cone:\n" + String.join("\n", naming));
    }
}
