package org.conecert.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the code to the two tables of docs/trusted-base.md. */
class TrustedBaseTest {
    private static final Pattern NAME = Pattern.compile("`([\\w.]+)`");

    private record Part(List<String> packages, int mostLines) {}

    private record Exit(List<String> from, List<String> to) {}

    private final List<Part> parts = new ArrayList<>();
    private final List<Exit> exits = new ArrayList<>();
    private final Map<String, Unit> reached = new TreeMap<>();
    private final Set<String> foreign = new TreeSet<>();

    TrustedBaseTest() throws IOException {
        for (String line : Files.readAllLines(Unit.ROOT.resolve("docs/trusted-base.md"))) {
            String[] cells = line.split("\\|", -1);
            if (cells.length == 5 && cells[3].matches(" [\\d,]+ ")) {
                parts.add(new Part(names(cells[2]), Integer.parseInt(cells[3].replaceAll("\\D", ""))));
            } else if (cells.length == 5 && !names(cells[1]).isEmpty()) {
                exits.add(new Exit(names(cells[1]), names(cells[2])));
            }
        }
        follow("verify.Main");
    }

    private static List<String> names(String cell) {
        return NAME.matcher(cell).results().map(found -> found.group(1)).toList();
    }

    private void follow(String type) {
        Unit unit = Unit.ALL.stream()
                .filter(each -> Unit.within(type, each.name()))
                .findAny()
                .orElse(null);
        if (unit == null) {
            foreign.add(type);
        } else if (reached.put(unit.name(), unit) == null) {
            unit.types().stream().filter(used -> !isExit(unit.name(), used)).forEach(this::follow);
        }
    }

    private boolean isExit(String from, String type) {
        return exits.stream()
                .anyMatch(
                        exit -> exit.from().contains(from) && exit.to().stream().anyMatch(to -> Unit.within(type, to)));
    }

    @Test
    void theListNamesExactlyThePackagesThatACheckCanRun() {
        assertEquals(
                parts.stream()
                        .flatMap(part -> part.packages().stream())
                        .sorted()
                        .toList(),
                reached.values().stream()
                        .map(Unit::packageName)
                        .sorted()
                        .distinct()
                        .toList());
        assertTrue(reached.values().stream().allMatch(unit -> unit.module().equals("certificates")));
    }

    @Test
    void itUsesOnlyTheJdkAndTheJsonParser() {
        assertEquals(
                List.of(),
                foreign.stream()
                        .filter(type -> !type.matches("(java|org\\.jspecify|com\\.fasterxml\\.jackson\\.core)\\..*"))
                        .toList());
    }

    @Test
    void noPartIsLongerThanTheListSays() throws IOException {
        List<String> overlong = new ArrayList<>();
        for (Part part : parts) {
            int lines = 0;
            for (Unit unit : reached.values()) {
                lines += part.packages().contains(unit.packageName())
                        ? Files.readAllLines(unit.source()).size()
                        : 0;
            }
            if (lines > part.mostLines()) {
                overlong.add(part.packages() + " has " + lines + " lines");
            }
        }
        assertEquals(List.of(), overlong);
    }
}
