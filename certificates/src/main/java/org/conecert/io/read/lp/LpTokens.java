package org.conecert.io.read.lp;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.conecert.io.fault.FileFault;
import org.conecert.io.fault.Messages;
import org.conecert.io.read.BoundedProblem;
import org.conecert.io.read.Lines;

/** An LP file as tokens. Blanks matter only between names and numbers, and a backslash starts a comment. */
final class LpTokens {
    enum Kind {
        NAME,
        NUMBER,
        PLUS,
        MINUS,
        AT_MOST,
        AT_LEAST,
        EQUAL,
        COLON,
        OPEN,
        CLOSE,
        TIMES,
        POWER,
        OVER,
        ARROW,
        END_OF_FILE
    }

    /** {@code opensLine} says that no token stands before it on its line. */
    record Token(Kind kind, String text, long line, boolean opensLine) {
        boolean isSign() {
            return kind == Kind.PLUS || kind == Kind.MINUS;
        }

        boolean isRelation() {
            return kind == Kind.AT_MOST || kind == Kind.AT_LEAST || kind == Kind.EQUAL;
        }

        boolean isVariable() {
            return kind == Kind.NAME && !BoundedProblem.namesInfinity(text);
        }

        boolean isWord(String word) {
            return kind == Kind.NAME && text.equalsIgnoreCase(word);
        }
    }

    private static final String ENDS_NAME = "+-−*^<>=:[]";

    private static final int LONGEST_NAME = 255;

    /** Keywords whose hyphen is no minus. */
    private static final Set<String> HYPHENATED = Set.of("semi-continuous", "multi-objectives");

    private final Lines lines;
    private final List<Token> tokens = new ArrayList<>();
    private int at;
    private boolean opensLine;

    LpTokens(Lines lines) {
        this.lines = lines;
    }

    /** The token that comes after {@code ahead} others. */
    Token peek(int ahead) throws IOException {
        while (at + ahead >= tokens.size()) {
            tokens.subList(0, at).clear();
            at = 0;
            if (!lines.next()) {
                return new Token(Kind.END_OF_FILE, "", lines.line(), true);
            }
            scanLine();
        }
        return tokens.get(at + ahead);
    }

    Token peek() throws IOException {
        return peek(0);
    }

    Token next() throws IOException {
        Token token = peek();
        at += token.kind() == Kind.END_OF_FILE ? 0 : 1;
        return token;
    }

    /** Passes the next token if it is of this kind. */
    boolean take(Kind kind) throws IOException {
        boolean found = peek().kind() == kind;
        if (found) {
            next();
        }
        return found;
    }

    /** The next token is not what the format calls for. */
    FileFault expected(String what) throws IOException {
        Token token = peek();
        return error(
                token,
                token.kind() == Kind.END_OF_FILE
                        ? "the file is cut short: it ends before End"
                        : "expected " + what + ", but found " + Messages.quote(token.text()));
    }

    FileFault error(Token token, String cause) {
        return lines.error(token.line(), cause);
    }

    private void scanLine() {
        opensLine = true;
        if (lines.startsWith("\\* CONSTANT TERM =")) {
            lines.warn("the objective's constant is only in this comment, as GLPK writes it, and is not counted");
        }
        for (int k = 0; k < lines.words(); k++) {
            String word = lines.word(k);
            int comment = word.indexOf('\\');
            scanWord(comment < 0 ? word : word.substring(0, comment));
            if (comment >= 0) {
                return;
            }
        }
    }

    private void scanWord(String word) {
        int from = 0;
        int last = word.length() - 1;
        // A label may hold anything, as Gurobi's do: a first word that ends in a colon can be nothing else.
        if (opensLine && last > 0 && word.charAt(last) == ':' && word.charAt(last - 1) != ':') {
            from = add(Kind.NAME, word, 0, last);
        } else if (word.length() > 1 && word.indexOf('-') > 0 && HYPHENATED.contains(word.toLowerCase(Locale.ROOT))) {
            from = add(Kind.NAME, word, 0, word.length());
        }
        while (from < word.length()) {
            lines.step();
            from = scanToken(word, from);
        }
    }

    private int scanToken(String word, int from) {
        char c = word.charAt(from);
        char following = from + 1 < word.length() ? word.charAt(from + 1) : ' ';
        int one = from + 1;
        return switch (c) {
            case '+' -> add(Kind.PLUS, word, from, one);
            case '-', '−' -> following == '>' ? add(Kind.ARROW, word, from, one + 1) : add(Kind.MINUS, word, from, one);
            case '<' ->
                word.startsWith("<->", from)
                        ? add(Kind.ARROW, word, from, one + 2)
                        : add(Kind.AT_MOST, word, from, following == '=' ? one + 1 : one);
            case '>' -> add(Kind.AT_LEAST, word, from, following == '=' ? one + 1 : one);
            case '=' ->
                add(
                        following == '<' ? Kind.AT_MOST : following == '>' ? Kind.AT_LEAST : Kind.EQUAL,
                        word,
                        from,
                        "<>=".indexOf(following) < 0 ? one : one + 1);
            case ':' -> add(Kind.COLON, word, from, one);
            case '[' -> add(Kind.OPEN, word, from, one);
            case ']' -> add(Kind.CLOSE, word, from, one);
            case '*' -> add(Kind.TIMES, word, from, one);
            case '^' -> add(Kind.POWER, word, from, one);
            case '/' -> add(Kind.OVER, word, from, one);
            default ->
                isDigit(c) || c == '.' ? scanNumber(word, from) : add(Kind.NAME, word, from, nameEnd(word, from));
        };
    }

    /** A name may follow at once, as in {@code 3x}. A decimal comma stays in the number, which is then refused. */
    private int scanNumber(String word, int from) {
        int end = from;
        while (end < word.length() && (isDigit(word.charAt(end)) || ".,".indexOf(word.charAt(end)) >= 0)) {
            end++;
        }
        if (end + 1 < word.length() && "eE".indexOf(word.charAt(end)) >= 0) {
            int digits = "+-".indexOf(word.charAt(end + 1)) < 0 ? end + 1 : end + 2;
            while (digits < word.length() && isDigit(word.charAt(digits))) {
                end = ++digits;
            }
        }
        return add(Kind.NUMBER, word, from, end);
    }

    /** What a name holds in brackets is part of it, as in Gurobi's {@code x[a-b,2]}. */
    private static int nameEnd(String word, int from) {
        int end = from + 1;
        while (end < word.length()) {
            char c = word.charAt(end);
            int close = c == '[' || c == '(' ? closing(word, end) : -1;
            if (close < 0 && ENDS_NAME.indexOf(c) >= 0) {
                break;
            }
            end = Math.max(close, end) + 1;
        }
        return end;
    }

    /** Where the bracket closes, or -1 if not within the length of a name. */
    private static int closing(String word, int open) {
        char opener = word.charAt(open);
        char closer = opener == '[' ? ']' : ')';
        int depth = 0;
        for (int i = open; i < Math.min(word.length(), open + LONGEST_NAME); i++) {
            depth += word.charAt(i) == opener ? 1 : word.charAt(i) == closer ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        return -1;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private int add(Kind kind, String word, int from, int to) {
        tokens.add(new Token(kind, word.substring(from, to), lines.line(), opensLine));
        opensLine = false;
        return to;
    }
}
