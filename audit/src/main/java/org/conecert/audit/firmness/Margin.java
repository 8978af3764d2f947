package org.conecert.audit.firmness;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.conecert.audit.algebra.ModelAlgebra;
import org.conecert.audit.statement.Statement;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Side;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.Sense;

/**
 * A residual below which no point or ray bears a false statement out, with the claims that show it.
 *
 * <p>It is weak duality with the residual left in. If y proves a bound that a claimed value misses by g, then a point
 * with that value has a residual of at least g/‖y‖, and likewise for x. If a point p is feasible, then a ray that gains
 * 1 against it has a residual of at least 1/‖p‖.
 *
 * @param size scaled as a distance is, and at most 1
 */
record Margin(Ratio size, List<Claim> claims) {
    static final Margin NONE = new Margin(Ratio.ZERO, List.of());

    static Margin of(Model model, Statement statement, List<Witness> witnesses) {
        List<Margin> parts = statement.parts().stream()
                .map(part -> witnesses.stream()
                        .map(witness -> new Margin(size(model, part, witness), List.of(witness.claim())))
                        .reduce(NONE, Margin::larger))
                .toList();
        if (!(statement instanceof Statement.Any)) {
            return parts.stream().reduce(NONE, Margin::larger);
        }
        return new Margin(
                parts.stream().map(Margin::size).min(Ratio::compareTo).orElseThrow(),
                parts.stream()
                        .flatMap(part -> part.claims().stream())
                        .distinct()
                        .toList());
    }

    private static Margin larger(Margin first, Margin second) {
        return second.size.compareTo(first.size) > 0 ? second : first;
    }

    private static Ratio size(Model model, Statement.Simple part, Witness witness) {
        if (part instanceof Statement.Near near) {
            return againstPoints(model, witness, witness.ray() ? witness.value() : miss(model, near, witness));
        }
        if (part instanceof Statement.Infeasible) {
            return witness.side() == part.side() && !witness.ray() ? againstRays(model, witness) : Ratio.ZERO;
        }
        if (witness.side() == part.side()) {
            return Ratio.ZERO;
        }
        return witness.ray() ? againstPoints(model, witness, witness.value()) : againstRays(model, witness);
    }

    /** By how much a point does better than any value that is allowed. It is negative if it does not. */
    static Ratio miss(Model model, Statement.Near near, Witness point) {
        Ratio above = point.value().minus(near.value());
        boolean minimizes = (point.side() == Side.PRIMAL) == (model.sense() == Sense.MIN);
        return (minimizes ? above.negate() : above).minus(near.radius());
    }

    /** The least residual of a point of the other side that makes up for this much. */
    static Ratio againstPoints(Model model, Witness witness, Ratio gain) {
        return quotient(
                gain,
                witness.norm().times(ModelAlgebra.scale(model, witness.side().other())));
    }

    private static Ratio againstRays(Model model, Witness point) {
        Ratio largest = IntStream.range(0, model.variables())
                .boxed()
                .flatMap(j -> point.side() == Side.DUAL
                        ? Stream.of(model.column(j), model.qColumn(j))
                        : Stream.of(model.column(j)))
                .map(ModelAlgebra::largest)
                .max(Ratio::compareTo)
                .orElse(Ratio.ZERO);
        return quotient(Ratio.ONE, point.norm().times(Ratio.ONE.plus(largest)));
    }

    private static Ratio quotient(Ratio gain, Ratio length) {
        if (gain.signum() <= 0) {
            return Ratio.ZERO;
        }
        return gain.compareTo(length) >= 0
                ? Ratio.ONE
                : ModelAlgebra.rounded(gain.over(length), new MathContext(3, RoundingMode.DOWN));
    }
}
