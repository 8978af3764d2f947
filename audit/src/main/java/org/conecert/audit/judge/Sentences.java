package org.conecert.audit.judge;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.conecert.audit.Firmness;
import org.conecert.audit.Verdict;
import org.conecert.audit.results.PrintedValue;
import org.conecert.audit.results.SolverResult;
import org.conecert.audit.statement.Statement;
import org.conecert.audit.statement.Statement.Truth;
import org.conecert.certificate.Algebraic;
import org.conecert.certificate.Side;
import org.conecert.check.Conclusion;
import org.conecert.model.Ratio;
import org.conecert.solver.ledger.Ledger;
import org.jspecify.annotations.Nullable;

/** Claims and reasons in words. Figures are rounded so that each sentence stays true. */
public final class Sentences {
    private static final int VALUE_DIGITS = 10;

    private Sentences() {}

    static String claim(SolverResult result) {
        String claim = switch (result.status()) {
            case OPTIMAL -> "optimal" + values(result);
            case NEAR_OPTIMAL -> "nearly optimal" + values(result);
            case PRIMAL_INFEASIBLE -> "the primal is infeasible";
            case DUAL_INFEASIBLE -> "the dual is infeasible";
            case PRIMAL_UNBOUNDED -> "the primal is unbounded";
            case DUAL_UNBOUNDED -> "the dual is unbounded";
            case PRIMAL_OR_DUAL_INFEASIBLE -> "the primal or the dual is infeasible";
            case NEAR_PRIMAL_INFEASIBLE -> "the primal seems infeasible";
            case NEAR_DUAL_INFEASIBLE -> "the dual seems infeasible";
            case UNKNOWN, UNSUPPORTED -> "none";
        };
        return claim
                + (result.words().isEmpty()
                        ? ""
                        : " (" + (result.source() + " " + result.setup().version()).strip() + ": " + result.words()
                                + ")");
    }

    private static String values(SolverResult result) {
        List<String> values = new ArrayList<>();
        for (Side side : Side.values()) {
            PrintedValue figure = result.value(side);
            if (figure != null) {
                values.add(side.label() + " value " + value(figure.value()));
            }
        }
        return values.isEmpty() ? "" : ", with " + String.join(" and ", values);
    }

    /** One sentence for each part that gives the statement its truth, or leaves it open. */
    static List<String> reasons(Statement statement, Ledger proved) {
        Truth truth = statement.truth(proved);
        return statement.parts().stream()
                .filter(part -> part.truth(proved) == truth)
                .map(part -> reason(part, proved))
                .toList();
    }

    static String reason(Statement.Simple part, Ledger proved) {
        String side = "the " + part.side().label();
        Conclusion known = proved.about(part.side());
        if (known.infeasible()) {
            return side + " is infeasible";
        }
        if (part instanceof Statement.Infeasible) {
            return side + (known.feasible() ? " has a feasible point" : " is proved neither feasible nor infeasible");
        }
        if (known.unbounded()) {
            return side + " is unbounded";
        }
        if (part instanceof Statement.Near near) {
            return proved.hasRay(part.side())
                    ? side + " has no finite optimum, since the "
                            + part.side().other().label() + " is infeasible"
                    : distance(near, proved);
        }
        return side + (part.truth(proved) == Truth.OPEN ? " is proved neither bounded nor unbounded" : " is bounded");
    }

    private static String distance(Statement.Near near, Ledger proved) {
        Conclusion known = proved.about(near.side());
        String optimum = "the " + near.side().label() + " optimum";
        String allowed = brief(near.radius(), RoundingMode.HALF_EVEN);
        Ratio lower = known.lower();
        Ratio upper = known.upper();
        return switch (near.truth(proved)) {
            case OPEN -> optimum + " is not enclosed closely enough to tell";
            case TRUE ->
                optimum
                        + (near.radius().signum() == 0
                                ? " is"
                                : " is within " + brief(near.radius(), RoundingMode.UP) + " of")
                        + " the claimed value";
            case FALSE -> {
                if (known.irrationalOptimum() != null && near.radius().signum() == 0) {
                    yield optimum + " is exactly " + known.irrationalOptimum();
                }
                boolean above = lower != null && Algebraic.of(lower).compareTo(near.centre()) > 0;
                Algebraic miss = Algebraic.of(Objects.requireNonNull(above ? lower : upper))
                        .minus(near.centre());
                yield optimum + " is " + (above ? "above" : "below") + " the claimed value by at least "
                        + brief((above ? miss : miss.negate()).lower(Long.SIZE), RoundingMode.DOWN) + ", where "
                        + allowed
                        + " is allowed";
            }
        };
    }

    public static String firmness(
            Verdict verdict, Firmness firmness, @Nullable Ratio distance, @Nullable Ratio margin) {
        String within = distance == null ? "" : scientific(distance, new MathContext(2, RoundingMode.UP));
        String miss = margin == null ? "" : scientific(margin, new MathContext(2, RoundingMode.DOWN));
        return switch (firmness) {
            case FRAGILE ->
                verdict == Verdict.CONFIRMED
                        ? "true for the digits in this file; false of a problem within " + within + " of it"
                        : "false for the digits in this file; true of a problem within " + within + " of it";
            case FIRM -> "any point or ray that bore the claim out would miss the constraints by " + miss + " or more";
            case UNCLEAR ->
                "false for the digits in this file; no nearby problem was found that makes it true, "
                        + (margin == null ? "nor any margin" : "and the margin proved is " + miss);
        };
    }

    /** A distance or a margin, which has few digits, as it stands in JSON and CSV. */
    public static @Nullable String figure(@Nullable Ratio value) {
        return value == null ? null : scientific(value, MathContext.DECIMAL64);
    }

    private static String scientific(Ratio value, MathContext context) {
        BigDecimal rounded = new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), context)
                .stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -2
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }

    static String value(Ratio value) {
        return decimal(value, new MathContext(VALUE_DIGITS));
    }

    static String brief(Ratio value, RoundingMode mode) {
        return decimal(value, new MathContext(3, mode));
    }

    private static String decimal(Ratio value, MathContext context) {
        BigDecimal rounded = new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), context)
                .stripTrailingZeros();
        boolean shortInteger = rounded.scale() < 0 && rounded.precision() - rounded.scale() <= VALUE_DIGITS;
        return shortInteger ? rounded.toPlainString() : rounded.toString().replace('E', 'e');
    }
}
