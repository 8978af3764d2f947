package org.conecert.cli;

import java.util.ArrayList;
import java.util.List;
import org.conecert.certificate.Algebraic;
import org.conecert.check.Conclusion;
import org.conecert.check.Enclosure;
import org.conecert.check.Verdict;

/** The checker's verdicts and conclusions as JSON. */
final class Findings {
    private Findings() {}

    static Json json(Verdict verdict) {
        Json json = new Json()
                .put("side", verdict.claim().side().label())
                .put("kind", verdict.claim().kind().label())
                .put("holds", verdict instanceof Verdict.Holds);
        if (verdict instanceof Verdict.Fails fails) {
            return json.put("undecided", fails.undecided()).put("reason", fails.reason());
        }
        List<Json> face = new ArrayList<>();
        for (Verdict.Reduction reduction : ((Verdict.Holds) verdict).face()) {
            face.add(new Json()
                    .put("block", reduction.block())
                    .put("rank", reduction.rank())
                    .put("deadRows", reduction.deadRows()));
        }
        return json.put("face", face);
    }

    static Json json(Conclusion conclusion) {
        return add(
                new Json()
                        .put("feasible", conclusion.feasible())
                        .put("strictlyFeasible", conclusion.strictlyFeasible())
                        .put("noInterior", conclusion.noInterior())
                        .put("infeasible", conclusion.infeasible())
                        .put("unbounded", conclusion.unbounded()),
                conclusion.enclosure());
    }

    /** Adds the bounds. {@code optimum} is always a fraction, so an irrational one has a member of its own. */
    static Json add(Json json, Enclosure enclosure) {
        json.put("lower", enclosure.lowerText())
                .put("upper", enclosure.upperText())
                .put("optimum", enclosure.optimum());
        Algebraic irrational = enclosure.irrational();
        if (irrational == null) {
            return json;
        }
        return json.put(
                "irrationalOptimum",
                new Json()
                        .put("text", irrational)
                        .put("minimalPolynomial", irrational.minimalPolynomial())
                        .put("coefficients", irrational.coefficients())
                        .put(
                                "field",
                                new Json()
                                        .put("polynomial", irrational.field().polynomial())
                                        .put(
                                                "between",
                                                List.of(
                                                        irrational.field().low(),
                                                        irrational.field().high()))));
    }
}
