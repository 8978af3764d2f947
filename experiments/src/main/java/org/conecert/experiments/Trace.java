package org.conecert.experiments;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.conecert.fast.jordan.Vectors;
import org.conecert.fast.paper.BasicProcedure;
import org.conecert.fast.paper.Projection;
import org.conecert.fast.paper.Scheme;
import org.conecert.fast.paper.StoppingRule;
import org.conecert.report.Plot;

/** The largest ‖Pz‖² at each t, over runs of a basic procedure with no stopping rule. */
final class Trace {
    private final Scheme scheme;
    private final TestedBound rate;
    private final double[] worst;

    Trace(Scheme scheme, TestedBound rate, int steps) {
        this.scheme = scheme;
        this.rate = rate;
        worst = new double[steps + 1];
    }

    /** Holds each iterate to the rate until one is interior, and returns whether all held. */
    boolean follow(BasicProcedure procedure, Projection projection, Consumer<BasicProcedure> watcher) {
        StoppingRule never = new StoppingRule.Never();
        boolean held = true;
        while (procedure.t() < steps() && procedure.status(never) == BasicProcedure.Status.RUNNING) {
            procedure.step();
            watcher.accept(procedure);
            if (procedure.status(never) == BasicProcedure.Status.RUNNING) {
                // Projected afresh, so that the procedure's own account of Pz is not taken on trust.
                double[] pz = projection.apply(procedure.z());
                int t = (int) procedure.t();
                worst[t] = Math.max(worst[t], Vectors.dot(pz, pz));
                held &= rate.atMost(Vectors.dot(pz, pz), scheme.bound(t));
            }
        }
        return held;
    }

    int steps() {
        return worst.length - 1;
    }

    double worst(int t) {
        return worst[t];
    }

    /** The first t at which some run was above the bound, or 0. */
    int firstBreach() {
        return IntStream.rangeClosed(1, steps())
                .filter(t -> worst[t] > scheme.bound(t))
                .findFirst()
                .orElse(0);
    }

    Plot.Series series(String name, int colour) {
        Plot.Series series = new Plot.Series(name, Plot.Style.LINE, colour);
        for (int t = 1; t <= steps(); t++) {
            series.add(t, worst[t]);
        }
        return series;
    }

    Plot.Series bound(String name, int colour) {
        Plot.Series series = new Plot.Series(name, Plot.Style.BOUND, colour);
        // Few points, because each segment starts its dashes anew. Further on the bounds are straight.
        for (int t = 1; t < Math.min(steps(), 40); t *= 2) {
            series.add(t, scheme.bound(t));
        }
        return series.add(steps(), scheme.bound(steps()));
    }
}
