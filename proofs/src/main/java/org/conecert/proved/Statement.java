package org.conecert.proved;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.conecert.certificate.Side;
import org.conecert.check.Conclusion;
import org.conecert.check.Report;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;

/**
 * One thing that a theorem says.
 *
 * @param proposition in the terms of Meaning.v
 * @param fact the same as a goal for the checker; for a distance, the number alone
 */
record Statement(String name, String words, String proposition, String fact) {
    private static final int DIGITS = 17;
    private static final int SHORT_NUMERATOR_BITS = 32;
    private static final int SHORT_DENOMINATOR_BITS = 16;

    /** A number as it is shown: exactly if that is short, and else rounded the safe way. */
    private record Figure(Ratio value, String text) {
        static Figure of(Ratio exact, boolean up) {
            Ratio reduced = exact.reduced();
            if (reduced.numerator().bitLength() <= SHORT_NUMERATOR_BITS
                    && reduced.denominator().bitLength() <= SHORT_DENOMINATOR_BITS) {
                return new Figure(reduced, reduced.toString());
            }
            MathContext rounding = new MathContext(DIGITS, up ? RoundingMode.CEILING : RoundingMode.FLOOR);
            BigDecimal decimal = new BigDecimal(reduced.numerator())
                    .divide(new BigDecimal(reduced.denominator()), rounding)
                    .stripTrailingZeros();
            return new Figure(
                    Ratio.of(decimal), decimal.toString().replace("E+", "e").replace('E', 'e'));
        }
    }

    /** All that the report shows of the model with this name. */
    static List<Statement> about(String name, Model model, Report report) {
        List<Statement> statements = new ArrayList<>();
        for (Side side : Side.values()) {
            Subject subject = new Subject(name, side, statements);
            Conclusion conclusion = Conclusion.of(model, side, report.accepted());
            boolean minimizes = (side == Side.PRIMAL) == (model.sense() == Sense.MIN);
            subject.qualities(conclusion);
            Ratio attained = minimizes ? conclusion.upper() : conclusion.lower();
            Ratio bound = minimizes ? conclusion.lower() : conclusion.upper();
            if (attained != null) {
                subject.value("point", "some", "exists p, feasible @ p /\\", "Attains", attained, minimizes);
            }
            if (bound != null) {
                subject.value("bound", "every", "forall p, feasible @ p ->", "Bound", bound, !minimizes);
            }
        }
        return statements;
    }

    static Statement distance(String from, String to, Ratio distance) {
        Figure figure = Figure.of(distance, true);
        return new Statement(
                to + "_distance",
                "the " + to + " problem is within distance " + figure.text() + " of the file's",
                "within_distance (" + figure.text() + ") " + from + " " + to,
                "(" + CoqText.rational(figure.value()) + ")");
    }

    /** One side of one model. In a proposition, @ stands for the two. */
    private record Subject(String model, Side side, List<Statement> statements) {
        void qualities(Conclusion conclusion) {
            String it = "the " + title();
            if (conclusion.infeasible()) {
                add("infeasible", it + " has no feasible point", "forall p, ~ feasible @ p", "Infeasible", "");
            }
            if (conclusion.strictlyFeasible()) {
                add(
                        "interior",
                        it + " has a strictly feasible point",
                        "exists p, strictly_feasible @ p",
                        "StrictlyFeasible",
                        "");
            }
            if (conclusion.noInterior()) {
                add(
                        "no_interior",
                        it + " has no strictly feasible point",
                        "forall p, ~ strictly_feasible @ p",
                        "NoInterior",
                        "");
            }
            if (conclusion.unbounded()) {
                add("unbounded", it + " is unbounded", "unbounded @", "Unbounded", "");
            }
        }

        void value(String name, String quantifier, String start, String fact, Ratio exact, boolean up) {
            Figure figure = Figure.of(exact, up);
            add(
                    name,
                    quantifier + " feasible point of the " + title() + " has objective at " + (up ? "most " : "least ")
                            + figure.text(),
                    start + " objective @ p " + (up ? "<= " : ">= ") + figure.text(),
                    fact,
                    " (" + CoqText.rational(figure.value()) + ")");
        }

        private String title() {
            return isOwn() ? side.label() : model + " problem's " + side.label();
        }

        private boolean isOwn() {
            return model.equals(TheoremFile.PROBLEM);
        }

        private void add(String name, String words, String proposition, String fact, String number) {
            statements.add(new Statement(
                    (isOwn() ? "" : model + "_") + side.label() + "_" + name,
                    words,
                    proposition.replace("@", model + " " + CoqData.side(side)),
                    fact + " " + CoqData.side(side) + number));
        }
    }
}
