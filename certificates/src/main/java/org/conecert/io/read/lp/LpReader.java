package org.conecert.io.read.lp;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.conecert.io.fault.FileFault;
import org.conecert.io.fault.Messages;
import org.conecert.io.read.BoundedProblem;
import org.conecert.io.read.BoundedProblem.Column;
import org.conecert.io.read.BoundedProblem.Interval;
import org.conecert.io.read.Lines;
import org.conecert.io.read.Parsed;
import org.conecert.io.read.lp.LpTokens.Kind;
import org.conecert.io.read.lp.LpTokens.Token;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;

/** Reads the CPLEX LP format, as CPLEX, Gurobi, HiGHS, GLPK, SCIP and PuLP write it. */
public final class LpReader {
    private static final String LP_SOLVE =
            "lp_solve's LP format is not supported, only CPLEX's; export the problem as MPS";

    private final Lines lines;
    private final LpTokens tokens;
    private final Model.Builder model = Model.builder();
    private final BoundedProblem problem;
    private final LpExpressions expressions;
    private final List<Column> binaries = new ArrayList<>();
    private long integerLine;
    private int rows;
    private boolean warnedOfConstant;

    private LpReader(Lines lines) {
        this.lines = lines;
        tokens = new LpTokens(lines);
        problem = new BoundedProblem(lines, model);
        expressions = new LpExpressions(tokens, problem);
    }

    /** lp_solve's format of the same name counts too, so that it is refused by name. */
    public static boolean recognizes(Lines lines) {
        LpSection section = LpSection.named(lines.word(0));
        return lines.initial(0) == '\\'
                || section == LpSection.MINIMIZE
                || section == LpSection.MAXIMIZE
                || hasLpSolveSense(lines);
    }

    private static boolean hasLpSolveSense(Lines lines) {
        return lines.keyword(0).matches("M(IN|AX)(IMI[SZ]E)?:.*");
    }

    public static Parsed read(Lines lines) throws IOException {
        if (hasLpSolveSense(lines) || lines.startsWith("/*") || lines.startsWith("//")) {
            throw lines.error(LP_SOLVE);
        }
        return new LpReader(lines).read();
    }

    private Parsed read() throws IOException {
        objective();
        while (section()) {
            lines.step();
        }
        if (tokens.peek().kind() != Kind.END_OF_FILE) {
            lines.warn(tokens.peek().line(), "the text after End is ignored");
            lines.skipRest();
        }
        // After all else, so that nobody is sent to --relax for a file that it cannot help.
        if (integerLine > 0) {
            lines.integrality(integerLine, "Generals or Binaries");
        }
        settleBounds();
        problem.fill();
        return lines.result(model);
    }

    private void objective() throws IOException {
        LpSection sense = LpSection.named(tokens.peek().text());
        if (sense != LpSection.MINIMIZE && sense != LpSection.MAXIMIZE) {
            throw tokens.expected("Minimize or Maximize");
        }
        tokens.next();
        model.sense(sense == LpSection.MINIMIZE ? Sense.MIN : Sense.MAX);
        if (tokens.peek().isWord("multi-objectives")) {
            throw tokens.error(tokens.peek(), "several objectives (multi-objectives) are not supported");
        }
        label();
        model.c0(expressions.sum(new LpExpressions.Terms() {
            @Override
            public void linear(Column column, Ratio value) {
                model.c(column.index, value);
            }

            @Override
            public void product(Token at, Column first, Column second, Ratio value) {
                // In ½xᵀQx a square meets one entry of Q, and a product two.
                model.q(first.index, second.index, first.equals(second) ? value.timesPowerOfTwo(1) : value);
            }
        }));
    }

    /** Reads one, and says whether more follow. */
    private boolean section() throws IOException {
        Token keyword = tokens.peek();
        LpSection section = LpSection.take(tokens);
        if (section == null) {
            throw tokens.expected("a sign or a section such as Subject To");
        }
        if (section == LpSection.END) {
            return false;
        }
        if (section == LpSection.MINIMIZE || section == LpSection.MAXIMIZE) {
            throw tokens.error(keyword, "a second objective is not supported");
        }
        // Some writers name sections that they leave empty, so only a statement is refused.
        while (!endsSection(section)) {
            switch (section) {
                case CONSTRAINTS -> constraint();
                case BOUNDS -> bound();
                case GENERALS, BINARIES -> integer(section == LpSection.BINARIES);
                default ->
                    throw tokens.error(
                            keyword,
                            unsupported(section) + " (" + Messages.printable(keyword.text()) + ") is not supported");
            }
        }
        return true;
    }

    /** In a list of names, a keyword must open its line. */
    private boolean endsSection(LpSection section) throws IOException {
        boolean list = section == LpSection.GENERALS || section == LpSection.BINARIES;
        return tokens.peek().kind() == Kind.END_OF_FILE
                || ((!list || tokens.peek().opensLine()) && LpSection.comesNext(tokens));
    }

    private static String unsupported(LpSection section) {
        return switch (section) {
            case SEMI_CONTINUOUS -> "a semi-continuous variable";
            case SOS -> "a special ordered set";
            case LAZY_CONSTRAINTS -> "a pool of lazy constraints or cuts";
            case PIECEWISE_LINEAR -> "a piecewise-linear function";
            case SCENARIO -> "a further scenario";
            default -> "a general constraint";
        };
    }

    private String label() throws IOException {
        Kind first = tokens.peek().kind();
        if ((first != Kind.NAME && first != Kind.NUMBER) || tokens.peek(1).kind() != Kind.COLON) {
            return "";
        }
        String name = tokens.next().text();
        tokens.next();
        return name;
    }

    /** "sum ≤ number", "number ≤ sum" or "number ≤ sum ≤ number", with any relation. */
    private void constraint() throws IOException {
        long line = tokens.peek().line();
        String label = label();
        rows++;
        Interval row = new Interval(label.isEmpty() ? "c" + rows : label);
        row.line = line;
        problem.addRow(row);

        Ratio left = boundLeads() ? expressions.bound() : null;
        Kind leftRelation = left == null ? Kind.EQUAL : relation();
        Ratio constant = expressions.sum(new LpExpressions.Terms() {
            @Override
            public void linear(Column column, Ratio value) {
                problem.add(row, column, value);
            }

            @Override
            public void product(Token at, Column first, Column second, Ratio value) throws FileFault {
                throw tokens.error(at, "a quadratic constraint is not supported");
            }
        });
        if (constant.signum() != 0 && !warnedOfConstant) {
            warnedOfConstant = true;
            lines.warn(
                    line,
                    "a number among the terms of " + Messages.quote(row.name)
                            + " is read as a constant, as is any such;"
                            + " other readers refuse it or take it for a name");
        }
        if (left != null) {
            limit(row, mirrored(leftRelation), left, constant);
        }
        if (left == null || tokens.peek().isRelation()) {
            Kind relation = left == null ? relation() : secondRelation(leftRelation);
            limit(row, relation, expressions.bound(), constant);
        }
        endStatement();
    }

    /** Whether a number and a relation come next, and then on that line a variable: "0 ≥ -1" has none. */
    private boolean boundLeads() throws IOException {
        int length = expressions.boundLength();
        if (length == 0 || !tokens.peek(length).isRelation()) {
            return false;
        }
        for (int k = length + 1; !tokens.peek(k).opensLine(); k++) {
            if (tokens.peek(k).isVariable()) {
                return true;
            }
        }
        return false;
    }

    private void limit(Interval row, Kind relation, Ratio bound, Ratio constant) throws FileFault {
        Ratio side = BoundedProblem.isFinite(bound) ? bound.minus(constant) : bound;
        if (BoundedProblem.isFinite(bound) && !BoundedProblem.isFinite(side)) {
            throw lines.error(
                    row.line,
                    "the constants of " + Messages.quote(row.name) + " add up to 1e30 or more, which means infinity");
        }
        row.lo = relation == Kind.AT_MOST ? row.lo : side;
        row.hi = relation == Kind.AT_LEAST ? row.hi : side;
    }

    /** What is left on the line would otherwise be taken for the start of the next statement. */
    private void endStatement() throws IOException {
        Token next = tokens.peek();
        if (next.kind() == Kind.ARROW) {
            throw tokens.error(next, "an indicator constraint (" + next.text() + ") is not supported");
        }
        if (!next.opensLine() && tokens.peek(1).kind() != Kind.COLON && !LpSection.comesNext(tokens)) {
            throw next.text().startsWith(";")
                    ? tokens.error(next, LP_SOLVE)
                    : tokens.expected("the end of the line (a right-hand side is one number)");
        }
    }

    private void bound() throws IOException {
        long line = tokens.peek().line();
        Ratio left = expressions.boundLength() > 0 ? expressions.bound() : null;
        Kind leftRelation = left == null ? Kind.EQUAL : relation();
        Column column = expressions.variable();
        if (left != null) {
            bound(column, mirrored(leftRelation), left, line);
            if (tokens.peek().isRelation()) {
                bound(column, secondRelation(leftRelation), expressions.bound(), line);
            }
        } else if (tokens.peek().isWord("free")) {
            tokens.next();
            problem.bound(column, BoundedProblem.INFINITY.negate(), BoundedProblem.INFINITY, line);
        } else {
            bound(column, relation(), expressions.bound(), line);
        }
        endStatement();
    }

    private void bound(Column column, Kind relation, Ratio value, long line) {
        problem.bound(column, relation == Kind.AT_MOST ? null : value, relation == Kind.AT_LEAST ? null : value, line);
    }

    private Kind relation() throws IOException {
        if (!tokens.peek().isRelation()) {
            throw tokens.expected("a sign, <=, >= or =");
        }
        return tokens.next().kind();
    }

    private Kind secondRelation(Kind first) throws IOException {
        if (first == Kind.EQUAL || tokens.peek().kind() != first) {
            throw tokens.error(tokens.peek(), "two relations in a row must both be <=, or both >=");
        }
        return relation();
    }

    private static Kind mirrored(Kind relation) {
        return relation == Kind.AT_MOST ? Kind.AT_LEAST : relation == Kind.AT_LEAST ? Kind.AT_MOST : relation;
    }

    private void integer(boolean binary) throws IOException {
        integerLine = integerLine == 0 ? tokens.peek().line() : integerLine;
        Column column = expressions.variable();
        if (binary) {
            binaries.add(column);
        }
    }

    private void settleBounds() {
        for (Column column : binaries) {
            column.lo = column.lo.signum() < 0 ? Ratio.ZERO : column.lo;
            column.hi = column.hi.compareTo(Ratio.ONE) > 0 ? Ratio.ONE : column.hi;
        }
        for (Column column : problem.columns()) {
            if (!column.hasLo && column.hi.signum() < 0) {
                lines.warn(
                        column.line,
                        "variable " + Messages.quote(column.name)
                                + " has a negative upper bound and keeps its lower bound"
                                + " of 0, which no point meets; write -inf <= before it for none");
            }
        }
    }
}
