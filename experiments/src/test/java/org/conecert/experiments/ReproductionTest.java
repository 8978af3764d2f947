package org.conecert.experiments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.conecert.fast.paper.Constants;
import org.conecert.fast.paper.Scheme;
import org.conecert.io.InputException;
import org.conecert.report.Browser;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproductionTest {
    static final Setup BRIEF = new Setup(false, Scheme::start, Constants::of);

    private static final List<String> PROGRESS = new ArrayList<>();
    private static Reproduction report;

    @BeforeAll
    static void run(@TempDir Path folder) throws InputException {
        report = Reproduction.run(BRIEF, 1, folder.resolve("new/report"), PROGRESS::add, warning -> {});
    }

    @Test
    void everyCorrectedClaimHoldsAndEveryMisprintFails() {
        for (TestedBound claim : report.claims()) {
            assertTrue(claim.cases() > 0, claim.statement());
            assertEquals(claim.origin() != TestedBound.Origin.MISPRINT, claim.held(), claim.statement());
        }
        assertTrue(report.held());
        assertTrue(PROGRESS.get(0).startsWith("1/8 rates"));
    }

    @Test
    void theSeedFixesTheDataInAnyLocale(@TempDir Path again) throws Exception {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            Reproduction.run(BRIEF, 1, again, line -> {}, warning -> {});
        } finally {
            Locale.setDefault(before);
        }
        for (Path file : report.data()) {
            if (!file.getFileName().toString().contains("timing")) {
                assertEquals(Files.readString(file), Files.readString(again.resolve(file.getFileName())));
            }
        }
        Reproduction.run(BRIEF, 2, again, line -> {}, warning -> {});
        assertNotEquals(
                Files.readString(report.page().resolveSibling("rates.csv")),
                Files.readString(again.resolve("rates.csv")));
    }

    @Test
    void thePageStandsAloneInABrowser(@TempDir Path folder) throws Exception {
        Path alone = Files.copy(report.page(), folder.resolve("index.html"));
        String seen = Browser.evaluate(alone, """
                [page.querySelector('h2').textContent,
                 page.querySelectorAll('.claims tbody tr').length,
                 [...page.images].filter(image => image.naturalWidth > 0 && image.alt).length,
                 [...page.links].filter(link => link.hash && !page.querySelector(link.hash)).length,
                 page.documentElement.scrollWidth <= page.documentElement.clientWidth].join()
                """, folder);
        assertEquals("The claims," + report.claims().size() + ",18,0,true", seen);
    }

    @Test
    void nothingButAnEarlierReportIsOverwritten(@TempDir Path folder) throws Exception {
        Path page = Files.writeString(folder.resolve("index.html"), "my site");
        for (Path target : List.of(folder, page, page.resolve("below"))) {
            assertThrows(
                    InputException.class,
                    () -> Reproduction.run(BRIEF, 1, target, line -> fail("the work began"), warning -> {}));
        }
        assertEquals("my site", Files.readString(page));
        assertFalse(Files.exists(folder.resolve("claims.csv")));
    }
}
