package org.conecert.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A piece of markup. Content is other markup, or a list of content; anything else is escaped as text. */
public final class Html {
    private static final Set<String> WITHOUT_END = Set.of("br", "hr", "img", "meta");

    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    /** The content, one piece after another. */
    public static Html of(Object... content) {
        StringBuilder markup = new StringBuilder();
        append(Arrays.asList(content), markup);
        return new Html(markup.toString());
    }

    public static Html tag(String name, Object... content) {
        return tagWith(name, Map.of(), content);
    }

    /** Attribute values are escaped. Names of tags and attributes are not, so they must be the program's own. */
    public static Html tagWith(String name, Map<String, String> attributes, Object... content) {
        StringBuilder markup = new StringBuilder("<").append(name);
        new TreeMap<>(attributes).forEach((key, value) -> markup.append(" " + key + "=\"" + escape(value) + "\""));
        append(Arrays.asList(content), markup.append('>'));
        return new Html(WITHOUT_END.contains(name) ? markup.toString() : markup + "</" + name + ">");
    }

    public static Html link(String target, Object... content) {
        return tagWith("a", Map.of("href", target), content);
    }

    /** A table that scrolls sideways when the window is too narrow for it. */
    public static Html table(List<?> headings, List<? extends List<?>> rows) {
        Html head = tag("thead", row("th", headings));
        Html body = tag("tbody", rows.stream().map(cells -> row("td", cells)).toList());
        return tagWith("div", Map.of("class", "table"), tag("table", head, body));
    }

    private static Html row(String cell, List<?> cells) {
        return of(tag("tr", cells.stream().map(content -> tag(cell, content)).toList()), "\n");
    }

    /** Markup that is part of the program. */
    static Html verbatim(String markup) {
        return new Html(markup);
    }

    private static void append(List<?> content, StringBuilder markup) {
        for (Object piece : content) {
            if (piece instanceof Html html) {
                markup.append(html.markup);
            } else if (piece instanceof List<?> pieces) {
                append(pieces, markup);
            } else {
                markup.append(escape(String.valueOf(piece)));
            }
        }
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    @Override
    public String toString() {
        return markup;
    }
}
