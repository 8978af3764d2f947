package org.conecert.check;

import static org.conecert.certificate.Kind.BOUND;
import static org.conecert.certificate.Kind.FEASIBLE;
import static org.conecert.certificate.Kind.INFEASIBLE;
import static org.conecert.certificate.Kind.NO_INTERIOR;
import static org.conecert.certificate.Kind.STRICTLY_FEASIBLE;
import static org.conecert.certificate.Side.DUAL;
import static org.conecert.certificate.Side.PRIMAL;
import static org.conecert.check.Fixtures.block;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.conecert.certificate.Certificate;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Side;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;
import org.conecert.model.SparseVector;

/** On tiny models, every claim with short vectors is tried, and the accepted ones must agree with each other. */
@StatisticsReport(onFailureOnly = true)
class SoundnessProperties {
    private static final List<String> BLOCKS =
            List.of("nonneg 3", "soc 3", "rsoc 3", "psd 2", "exp 3", "exp* 3", "pow 3 1 1", "pow* 3 1 1");

    private static Model model(Random random) {
        Model.Builder builder = Model.builder().sense(random.nextBoolean() ? Sense.MIN : Sense.MAX);
        builder.addVariables(2);
        builder.addBlock(block(BLOCKS.get(random.nextInt(BLOCKS.size()))));
        Supplier<Ratio> small = () -> Ratio.of(random.nextBoolean() ? 0 : random.nextInt(3) - 1);
        for (int row = 0; row < 3; row++) {
            builder.a(row, 0, small.get()).a(row, 1, small.get()).b(row, small.get());
        }
        return builder.c(0, small.get()).c(1, small.get()).build();
    }

    /** Every vector of −1, 0 and 1. */
    private static List<SparseVector> grid(int size) {
        List<SparseVector> grid = new ArrayList<>();
        for (int code = 0; code < Math.pow(3, size); code++) {
            int digits = code;
            grid.add(SparseVector.of(IntStream.range(0, size)
                    .mapToObj(i -> Ratio.of(digits / (int) Math.pow(3, i) % 3 - 1L))
                    .toArray(Ratio[]::new)));
        }
        return grid;
    }

    private static List<Verdict.Holds> accepted(Model model, Side side) {
        List<Claim> claims = new ArrayList<>();
        for (SparseVector point : grid(side == PRIMAL ? 2 : 3)) {
            claims.add(new Claim(side, FEASIBLE, List.of(point), null));
            claims.add(new Claim(side, STRICTLY_FEASIBLE, List.of(point), null));
        }
        List<SparseVector> vectors = grid(side == PRIMAL ? 3 : 2);
        Ratio weak = Ratio.of((side == PRIMAL) == (model.sense() == Sense.MIN) ? -99 : 99);
        for (SparseVector step : vectors) {
            Claim shrinking = new Claim(side, NO_INTERIOR, List.of(step), null);
            if (step.nonZeros() == 0 || Checker.check(model, shrinking) instanceof Verdict.Holds) {
                claims.add(shrinking);
                for (SparseVector last : vectors) {
                    List<SparseVector> chain = step.nonZeros() == 0 ? List.of(last) : List.of(step, last);
                    claims.add(new Claim(side, INFEASIBLE, chain, null));
                    claims.add(new Claim(side, BOUND, chain, weak));
                }
            }
        }
        return Checker.check(model, Certificate.of(model, claims)).accepted();
    }

    @Property(tries = 600, seed = "1")
    @net.jqwik.api.Tag("K3")
    @net.jqwik.api.Tag("K4")
    @net.jqwik.api.Tag("slow")
    void acceptedClaimsNeverContradictEachOther(@ForAll long seed) {
        Model model = model(new Random(seed));
        List<Verdict.Holds> accepted = new ArrayList<>(accepted(model, PRIMAL));
        accepted.addAll(accepted(model, DUAL));
        for (Side side : Side.values()) {
            Conclusion proved = Conclusion.of(model, side, accepted);
            boolean minimizes = (side == PRIMAL) == (model.sense() == Sense.MIN);
            assertFalse(proved.feasible() && proved.infeasible());
            assertFalse(proved.strictlyFeasible() && proved.noInterior());
            assertFalse(proved.unbounded() && (minimizes ? proved.lower() : proved.upper()) != null);
            boolean enclosed = proved.lower() != null && proved.upper() != null;
            assertFalse(enclosed && proved.lower().compareTo(proved.upper()) > 0);
            Statistics.label("infeasible").collect(proved.infeasible());
            Statistics.label("no interior").collect(proved.feasible() && proved.noInterior());
            Statistics.label("unbounded").collect(proved.unbounded());
            Statistics.label("enclosed").collect(enclosed);
        }
        for (String label : List.of("infeasible", "no interior", "unbounded", "enclosed")) {
            Statistics.label(label).coverage(coverage -> coverage.check(true).percentage(share -> share > 5));
        }
    }
}
