package org.conecert.cli;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.conecert.certificate.Certificate;
import org.conecert.check.Enclosure;
import org.conecert.model.Ratio;
import org.conecert.solver.Answer;
import org.conecert.solver.Solution;
import org.conecert.solver.Status;
import org.jspecify.annotations.Nullable;

/** A solution in words and as JSON. Whatever is not about the file's own problem says so first. */
final class SolveReport {
    private final Problem problem;
    private final Solution solution;
    private final boolean optimizing;

    SolveReport(Problem problem, Solution solution, boolean feasibility) {
        this.problem = problem;
        this.solution = solution;
        optimizing = !feasibility
                && (problem.model().c().nonZeros() > 0 || problem.model().isQuadratic());
    }

    /** Where nothing is proved of the file itself, the nearby answer's certificate is still worth having. */
    @Nullable
    Certificate certificate() {
        return solution.certificate()
                .or(() -> solution.nearby().flatMap(Solution::certificate))
                .orElse(null);
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>(problem.lines());
        Solution nearby = solution.nearby().orElse(null);
        if (nearby != null) {
            lines.add("Warning: the data look rounded, and "
                    + (solution.decided()
                            ? "the answer hangs on that. The nearby answer is probably the one that was meant."
                            : "only a nearby problem was decided.")
                    + " See --nearby and --snap.");
            lines.add("For the digits in the file:");
            answers(solution).forEach(line -> lines.add("  " + line));
            lines.add("For a nearby problem, at a distance of at most " + distance(nearby) + ":");
            answers(nearby).forEach(line -> lines.add("  " + line));
            nearby.notes().forEach(line -> lines.add("  " + line));
            return lines;
        }
        if (solution.distance().signum() > 0) {
            lines.add("This is about a nearby problem, at a distance of at most " + distance(solution)
                    + " from the file's.");
        }
        lines.addAll(answers(solution));
        return lines;
    }

    private List<String> answers(Solution answered) {
        List<String> lines = new ArrayList<>();
        for (Answer answer : answered.answers()) {
            Status status = answer.status();
            lines.add(problem.name(answer.side()) + ": " + status.label() + " - " + meaning(status));
            boolean hasOptimum = status != Status.INFEASIBLE && status != Status.UNBOUNDED;
            if (status == Status.OPTIMAL || status == Status.BOUNDED || (optimizing && hasOptimum)) {
                enclosure(answer).sentence().ifPresent(sentence -> lines.add("  " + sentence));
            }
            answer.explanation().forEach(sentence -> lines.add("  " + sentence));
        }
        return lines;
    }

    private static String meaning(Status status) {
        return switch (status) {
            case STRICTLY_FEASIBLE -> "a point meets every constraint, and every inequality strictly";
            case FEASIBLE_NO_INTERIOR -> "a point meets every constraint, but none is in the cone's interior";
            case INFEASIBLE -> "no point meets the constraints";
            case OPTIMAL -> "a feasible point and a bound are within the gap";
            case UNBOUNDED -> "from a feasible point, the objective improves without end";
            case FEASIBLE -> "a point meets every constraint, but the question is not settled";
            case BOUNDED -> "the optimum is enclosed, but not within the gap";
            case UNDECIDED -> "neither a point nor infeasibility could be proved";
        };
    }

    Json json(@Nullable Path written) {
        Json json = json(solution);
        solution.nearby().ifPresent(nearby -> json.put("nearby", json(nearby).put("notes", nearby.notes())));
        return json.put("certificate", written)
                .put("problem", problem.json())
                .put("notes", solution.notes())
                .put("counts", solution.counts());
    }

    private static Json json(Solution answered) {
        Json sides = new Json();
        for (Answer answer : answered.answers()) {
            Json side = new Json().put("status", answer.status().label());
            sides.put(
                    answer.side().label(),
                    Findings.add(side, enclosure(answer)).put("explanation", answer.explanation()));
        }
        Json json = new Json().put("status", answered.status().label()).put("decided", answered.decided());
        return Findings.add(json, enclosure(answered.answers().get(0)))
                .put("distance", distance(answered))
                .put("sides", sides);
    }

    /** The solver has already rounded it up to a short decimal. */
    private static String distance(Solution answered) {
        Ratio distance = answered.distance();
        return new BigDecimal(distance.numerator())
                .divide(new BigDecimal(distance.denominator()))
                .stripTrailingZeros()
                .toString()
                .replace('E', 'e');
    }

    private static Enclosure enclosure(Answer answer) {
        return new Enclosure(answer.lower(), answer.upper(), answer.irrationalOptimum());
    }
}
