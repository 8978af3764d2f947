package org.conecert.report;

import static org.conecert.report.Html.tag;
import static org.conecert.report.Html.tagWith;

import java.nio.file.Path;
import java.util.Map;
import org.conecert.io.InputException;
import org.conecert.io.output.OutputFile;

/** A page that needs no other file: it runs no script and loads nothing. */
public record Page(String title, Html body) {
    private static final String POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

    private static final String STYLE = """
            body { margin: 0 auto; padding: 1.5rem; max-width: 72rem; color: #1c2430; background: #fff;
                   font: 16px/1.5 system-ui, sans-serif; }
            h1 { font-size: 1.8rem; line-height: 1.2; }
            h2 { font-size: 1.3rem; margin-top: 2.5rem; padding-top: 1rem; border-top: 1px solid #d8dde4; }
            p, li { max-width: 56rem; }
            a { color: #0b5cad; }
            code, pre { font: 0.9em ui-monospace, monospace; background: #f2f4f7; border-radius: 3px; }
            code { padding: 0.1em 0.3em; overflow-wrap: anywhere; }
            pre { padding: 0.75rem; overflow-x: auto; }
            .table { overflow-x: auto; margin: 1rem 0; }
            table { border-collapse: collapse; font-size: 0.9rem; font-variant-numeric: tabular-nums; }
            th, td { padding: 0.35rem 0.7rem; text-align: left; vertical-align: top; border-bottom: 1px solid #e3e7ec; }
            th { border-bottom: 2px solid #1c2430; vertical-align: bottom; }
            .good, .bad, .plain { padding: 0.1em 0.55em; border-radius: 1em; font-weight: 600; white-space: nowrap; }
            .good { color: #0d5c2e; background: #dff3e5; }
            .bad { color: #9b1414; background: #fde3e1; }
            .plain { color: #6b4b00; background: #fcf0cf; }
            .note { color: #566070; font-size: 0.9rem; }
            .figures { display: grid; gap: 1.5rem; grid-template-columns: repeat(auto-fit, minmax(min(100%, 28rem), 1fr)); }
            figure { margin: 0; max-width: 48rem; }
            figure img { width: 100%; height: auto; }
            figcaption { color: #566070; font-size: 0.9rem; }
            .claims table { width: 100%; min-width: 56rem; table-layout: fixed; }
            .claims th:nth-child(2) { width: 43%; }
            .claims th:nth-child(3) { width: 4rem; }
            .claims th:nth-child(4) { width: 11rem; }
            meter { width: 5rem; margin-right: 0.4rem; }
            """;

    /** How a word in a rounded label is coloured. */
    public enum Tone {
        GOOD("good"),
        BAD("bad"),
        PLAIN("plain");

        private final String style;

        Tone(String style) {
            this.style = style;
        }

        public Html label(String text) {
            return tagWith("span", Map.of("class", style), text);
        }
    }

    /** A paragraph in small grey print. */
    public static Html note(Object... content) {
        return tagWith("p", Map.of("class", "note"), content);
    }

    public void write(Path file) throws InputException {
        write(file, "");
    }

    /** The rules of style are added unescaped, so they must be the program's own. */
    public void write(Path file, String moreStyle) throws InputException {
        Html head = tag(
                "head",
                tagWith("meta", Map.of("charset", "utf-8")),
                tagWith("meta", Map.of("name", "viewport", "content", "width=device-width, initial-scale=1")),
                tagWith("meta", Map.of("http-equiv", "Content-Security-Policy", "content", POLICY)),
                tag("title", title),
                tag("style", Html.verbatim(STYLE + moreStyle)));
        Html page = tagWith("html", Map.of("lang", "en"), head, tag("body", tag("h1", title), body));
        OutputFile.writeText(file, out -> out.write("<!DOCTYPE html>\n" + page + "\n"));
    }
}
