package org.conecert.io.read.lp;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.conecert.io.fault.FileFault;
import org.conecert.io.read.BoundedProblem;
import org.conecert.io.read.BoundedProblem.Column;
import org.conecert.io.read.lp.LpTokens.Kind;
import org.conecert.io.read.lp.LpTokens.Token;
import org.conecert.model.Ratio;

/** Reads the sums and the numbers of an LP file. */
final class LpExpressions {
    /** Takes the terms of a sum. */
    interface Terms {
        void linear(Column column, Ratio value);

        /** The term value · first · second. */
        void product(Token at, Column first, Column second, Ratio value) throws FileFault;
    }

    private record Product(Column first, Column second, Ratio value) {}

    private final LpTokens tokens;
    private final BoundedProblem problem;

    LpExpressions(LpTokens tokens, BoundedProblem problem) {
        this.tokens = tokens;
        this.problem = problem;
    }

    /** Reads a sum, which may be empty, and returns its constant. It ends where no sign follows a term. */
    Ratio sum(Terms terms) throws IOException {
        Ratio constant = Ratio.ZERO;
        Kind kind = tokens.peek().kind();
        boolean more = kind == Kind.NUMBER || kind == Kind.OPEN || (kind == Kind.NAME && !LpSection.comesNext(tokens));
        while (more || tokens.peek().isSign()) {
            more = false;
            Ratio sign = signs();
            if (tokens.peek().kind() == Kind.OPEN) {
                products(sign, terms);
            } else if (tokens.peek().kind() != Kind.NUMBER) {
                linear(sign, terms);
            } else {
                Ratio value = sign.times(number(false));
                if (tokens.take(Kind.TIMES) || variableFollows()) {
                    linear(value, terms);
                } else {
                    refuseNumericName(constant);
                    constant = constant.plus(value);
                }
            }
        }
        return constant;
    }

    /** HiGHS and PuLP pass on names such as 101 from an MPS file, which nobody can tell from numbers. */
    private void refuseNumericName(Ratio earlier) throws IOException {
        Token next = tokens.peek();
        if (earlier.signum() != 0 || (next.kind() == Kind.NUMBER && !next.opensLine())) {
            throw tokens.error(
                    next,
                    "this sum has a second number with no variable; if a name starts with a digit or a period,"
                            + " which the LP format does not allow, export the problem as MPS");
        }
    }

    /** After a number. On a later line, a keyword or a label means that the number was a constant. */
    private boolean variableFollows() throws IOException {
        Token token = tokens.peek();
        return token.kind() == Kind.NAME
                && !(token.opensLine()
                        && (LpSection.comesNext(tokens) || tokens.peek(1).kind() == Kind.COLON));
    }

    private void linear(Ratio value, Terms terms) throws IOException {
        terms.linear(variable(), value);
        Token next = tokens.peek();
        if (next.kind() == Kind.POWER || next.kind() == Kind.TIMES) {
            throw tokens.error(next, "a quadratic term must stand in brackets, as in [ 2 x ^ 2 + x * y ] / 2");
        }
    }

    private void products(Ratio sign, Terms terms) throws IOException {
        Token open = tokens.next();
        List<Product> products = new ArrayList<>();
        while (!tokens.take(Kind.CLOSE)) {
            if (!products.isEmpty() && !tokens.peek().isSign()) {
                throw tokens.expected("a sign or ]");
            }
            Ratio value = signs();
            if (tokens.peek().kind() == Kind.NUMBER) {
                value = value.times(number(false));
                tokens.take(Kind.TIMES);
            }
            Column first = variable();
            if (tokens.take(Kind.POWER)) {
                two("the exponent 2");
                products.add(new Product(first, first, value));
            } else if (tokens.take(Kind.TIMES)) {
                products.add(new Product(first, variable(), value));
            } else {
                throw tokens.expected("^ 2 or * in a quadratic term");
            }
        }
        Ratio factor = sign;
        if (tokens.take(Kind.OVER)) {
            two("the divisor 2");
            factor = sign.timesPowerOfTwo(-1);
        }
        for (Product product : products) {
            terms.product(
                    open, product.first(), product.second(), product.value().times(factor));
        }
    }

    private void two(String what) throws IOException {
        Token token = tokens.peek();
        if (token.kind() != Kind.NUMBER
                || !problem.number(token.text(), false, token.line()).equals(Ratio.of(2))) {
            throw tokens.expected(what);
        }
        tokens.next();
    }

    Column variable() throws IOException {
        if (!tokens.peek().isVariable() || tokens.peek().isWord("nan")) {
            throw tokens.expected("a variable");
        }
        return problem.column(tokens.next().text());
    }

    /** How many tokens the {@link #bound} that comes next has, or 0 if none does. */
    int boundLength() throws IOException {
        int signs = 0;
        while (tokens.peek(signs).isSign()) {
            signs++;
        }
        Token token = tokens.peek(signs);
        return token.kind() == Kind.NUMBER || (token.kind() == Kind.NAME && !token.isVariable()) ? signs + 1 : 0;
    }

    /** A number with its sign, which may be infinite. */
    Ratio bound() throws IOException {
        boolean found = boundLength() > 0;
        Ratio sign = signs();
        if (!found) {
            throw tokens.expected("a number");
        }
        return sign.times(number(true));
    }

    private Ratio number(boolean isBound) throws IOException {
        Token token = tokens.next();
        return problem.number(token.text(), isBound, token.line());
    }

    private Ratio signs() throws IOException {
        boolean negative = false;
        while (tokens.peek().isSign()) {
            negative ^= tokens.next().kind() == Kind.MINUS;
        }
        return negative ? Ratio.ONE.negate() : Ratio.ONE;
    }
}
