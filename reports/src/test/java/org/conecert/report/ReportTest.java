package org.conecert.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String NAME = "</td><b>\"x\" &amp; δ</b>";

    @Test
    void textStaysTextInABrowser(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("index.html");
        Html cell = Html.tagWith("span", Map.of("title", NAME), NAME);
        new Page(NAME, Html.table(List.of("name"), List.of(List.of(cell)))).write(file);
        String seen = Browser.evaluate(
                file,
                "[page.title, page.querySelector('td').textContent, page.querySelector('span').title,"
                        + " page.querySelectorAll('b').length].join('|')",
                folder);
        assertEquals(String.join("|", NAME, NAME, NAME, "0"), seen);
    }

    @Test
    void markupNestsAndTextIsEscaped() {
        assertEquals(
                "<p>a&lt;b<br><i>1</i>&amp;</p>",
                Html.tag("p", "a<b", Html.tag("br"), List.of(Html.tag("i", 1), "&"))
                        .toString());
    }

    @Test
    void cellsAreQuotedAndNeverFormulas() {
        Csv csv = new Csv("a", "b", "c");
        csv.add("x,\"y\"", null, -1.5);
        csv.add("=1+1", "-2e-3", "-1/3");
        assertEquals("a,b,c\n\"x,\"\"y\"\"\",,-1.5\n'=1+1,-2e-3,'-1/3\n", csv.toString());
        assertThrows(IllegalArgumentException.class, () -> csv.add("short"));
    }
}
