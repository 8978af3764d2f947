package org.conecert.io.read.lp;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.conecert.io.read.lp.LpTokens.Kind;
import org.conecert.io.read.lp.LpTokens.Token;
import org.jspecify.annotations.Nullable;

/** The sections of an LP file, with the keywords that open them. */
public enum LpSection {
    MINIMIZE("minimize", "minimise", "minimum", "min"),
    MAXIMIZE("maximize", "maximise", "maximum", "max"),
    CONSTRAINTS("subject to", "such that", "st", "s.t.", "st.", "s.t"),
    BOUNDS("bounds", "bound"),
    GENERAL_CONSTRAINTS("general constraints", "general constraint", "genconstrs", "gencons"),
    GENERALS("generals", "general", "gen", "integers", "integer"),
    BINARIES("binaries", "binary", "bin"),
    SEMI_CONTINUOUS("semi-continuous", "semis", "semi"),
    SOS("sos"),
    LAZY_CONSTRAINTS("lazy constraints", "user cuts"),
    PIECEWISE_LINEAR("pwlobj", "pwl"),
    SCENARIO("scenario"),
    END("end");

    private static final Map<String, LpSection> BY_KEYWORD = new HashMap<>();
    private static final int LONGEST_WORD = "semi-continuous".length();

    static {
        for (LpSection section : values()) {
            section.keywords.forEach(keyword -> BY_KEYWORD.put(keyword, section));
        }
    }

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> keywords;

    LpSection(String... keywords) {
        this.keywords = List.of(keywords);
    }

    /** The section that these words open, in any letter case. */
    public static @Nullable LpSection named(String words) {
        return BY_KEYWORD.get(words.toLowerCase(Locale.ROOT));
    }

    /** Passes the keyword that comes next, if one does. */
    static @Nullable LpSection take(LpTokens tokens) throws IOException {
        LpSection section = ofTwoWords(tokens);
        if (section != null) {
            tokens.next();
        } else {
            section = named(tokens.peek().text());
        }
        if (section != null) {
            tokens.next();
        }
        return section;
    }

    /** Whether a keyword comes next, where a name could. It is a name if its line goes on as only a name's can. */
    static boolean comesNext(LpTokens tokens) throws IOException {
        Token first = tokens.peek();
        if (first.kind() != Kind.NAME || first.text().length() > LONGEST_WORD) {
            return false;
        }
        if (ofTwoWords(tokens) != null) {
            return true;
        }
        if (named(first.text()) == null) {
            return false;
        }
        Token second = tokens.peek(1);
        return second.opensLine()
                || !(second.isSign() || second.isRelation() || second.kind() == Kind.COLON || second.isWord("free"));
    }

    private static @Nullable LpSection ofTwoWords(LpTokens tokens) throws IOException {
        Token second = tokens.peek(1);
        return second.kind() == Kind.NAME && !second.opensLine()
                ? named(tokens.peek().text() + " " + second.text())
                : null;
    }
}
