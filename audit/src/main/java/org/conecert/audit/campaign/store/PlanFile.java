package org.conecert.audit.campaign.store;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.conecert.audit.campaign.plan.FailureKind;
import org.conecert.audit.campaign.plan.NamedSolver;
import org.conecert.audit.campaign.plan.Plan;
import org.conecert.audit.campaign.plan.Policy;
import org.conecert.audit.campaign.plan.ProblemRef;
import org.conecert.certificate.Side;
import org.conecert.generate.ConeChoice;
import org.conecert.generate.Family;
import org.conecert.generate.Recipe;
import org.conecert.io.fault.Limits;
import org.conecert.io.fault.Messages;
import org.conecert.io.number.NumberParser;
import org.conecert.model.Numbers;
import org.conecert.model.Reading;

/** A plan and a policy, as their files hold them. */
final class PlanFile {
    private static final String KIND = "conecert-campaign/";
    private static final String FORMAT = KIND + 1;

    private PlanFile() {}

    static Plan plan(Fields fields) {
        String format = fields.text("format");
        if (!format.equals(FORMAT)) {
            throw new IllegalArgumentException("the format is " + Messages.quote(format) + ", and this release reads '"
                    + FORMAT + "'" + (format.startsWith(KIND) ? "; use a later one" : ""));
        }
        return new Plan(
                fields.list("problems", Fields.class).stream()
                        .map(PlanFile::problem)
                        .toList(),
                fields.list("solvers", Fields.class).stream()
                        .map(one -> new NamedSolver(one.text("name"), one.text("command")))
                        .toList(),
                new NumberParser(Limits.CERTIFICATE_DIGITS).rational(fields.text("tolerance")),
                fields.ratio("nearby"),
                duration(fields.number("timeLimit")),
                duration(fields.number("proofLimit")),
                fields.whole("shrink"),
                new Reading(fields.choice("numbers", Numbers.values()), fields.get("relaxed", Boolean.class)),
                fields.text("directory"));
    }

    private static Duration duration(BigDecimal seconds) {
        return Duration.ofNanos(seconds.movePointRight(9).longValueExact());
    }

    private static ProblemRef problem(Fields fields) {
        if (fields.has("path")) {
            return new ProblemRef.Stored(
                    fields.text("name"), fields.text("family"), fields.text("path"), fields.text("sha256"));
        }
        Recipe recipe = new Recipe(
                fields.choice("family", Family.values()),
                fields.choice("cone", ConeChoice.values()),
                fields.choice("side", Side.values()),
                fields.whole("size"),
                fields.whole("difficulty"),
                fields.whole("equations"),
                fields.number("seed").longValueExact());
        recipe.refusal().ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
        return new ProblemRef.Generated(recipe);
    }

    static Fields fields(Plan plan) {
        List<Fields> solvers = plan.solvers().stream()
                .map(one -> new Fields().put("name", one.name()).put("command", one.command()))
                .toList();
        return new Fields()
                .put("format", FORMAT)
                .put("solvers", solvers)
                .put("tolerance", plan.toleranceText())
                .put("nearby", plan.nearbyText())
                .put("timeLimit", new BigDecimal(Plan.seconds(plan.timeLimit())))
                .put("proofLimit", new BigDecimal(Plan.seconds(plan.proofLimit())))
                .put("shrink", plan.shrink())
                .put("numbers", plan.reading().numbers())
                .put("relaxed", plan.reading().relaxed())
                .put("directory", plan.directory())
                .put("problems", plan.problems().stream().map(PlanFile::fields).toList());
    }

    private static Fields fields(ProblemRef problem) {
        if (problem instanceof ProblemRef.Stored file) {
            return new Fields()
                    .put("name", file.name())
                    .put("family", file.family())
                    .put("path", file.path())
                    .put("sha256", file.sha256());
        }
        Recipe recipe = ((ProblemRef.Generated) problem).recipe();
        return new Fields()
                .put("family", recipe.family())
                .put("cone", recipe.shape())
                .put("side", recipe.side())
                .put("size", recipe.size())
                .put("difficulty", recipe.difficulty())
                .put("equations", recipe.equations())
                .put("seed", recipe.seed());
    }

    static Policy policy(Fields fields) {
        return new Policy(
                fields.list("failOn", String.class).stream()
                        .map(FailureKind::named)
                        .collect(Collectors.toSet()),
                fields.has("baseline") ? fields.text("baseline") : null);
    }

    static Fields fields(Policy policy) {
        return new Fields()
                .put(
                        "failOn",
                        policy.failOn().stream()
                                .sorted()
                                .map(FailureKind::label)
                                .toList())
                .put("baseline", policy.baseline());
    }
}
