package org.conecert.properties.fast;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.conecert.fast.jordan.Frame;
import org.conecert.fast.jordan.Vectors;
import org.conecert.fast.paper.BasicProcedure;
import org.conecert.fast.paper.Method;
import org.conecert.fast.paper.Projection;
import org.conecert.fast.paper.ProjectionRescaling;
import org.conecert.fast.paper.Scheme;
import org.conecert.laws.Clause;
import org.conecert.reference.BigFractions;
import org.conecert.reference.Variant;

/** The laws, the rates and the bounds, at ranks that exact arithmetic cannot reach. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class LargeRankProperties {
    private static String cones(int count, String block) {
        return String.join(", ", Collections.nCopies(count, block));
    }

    @Clause("F10")
    @Property(tries = 2)
    void theAlgebraLawsHold(@ForAll long seed) {
        Random random = new Random(seed);
        for (Twin twin : Twin.all(
                "nonneg 2000",
                "soc 2000",
                "rsoc 2000",
                "psd 80",
                "herm 30",
                "psd 30, nonneg 100, " + cones(50, "soc 9"))) {
            var v = twin.fast();
            double[] x = unit(twin, random);
            double[] y = unit(twin, random);
            double[] z = unit(twin, random);
            double[] square = v.multiply(x, x);
            assertEqual(twin, "x∘e = x", v.multiply(x, v.identity()), x);
            assertEqual(twin, "x∘y = y∘x", v.multiply(x, y), v.multiply(y, x));
            assertEqual(
                    twin,
                    "x∘(x²∘y) = x²∘(x∘y)",
                    v.multiply(x, v.multiply(square, y)),
                    v.multiply(square, v.multiply(x, y)));
            twin.assertAgree(
                    "⟨x∘y, z⟩ = ⟨x, y∘z⟩", Vectors.dot(v.multiply(x, y), z), Vectors.dot(x, v.multiply(y, z)), 1);
            twin.assertAgree("trace(x²) = ‖x‖²", 1, v.trace(square), 1);

            Frame frame = v.decompose(x);
            double[] sum = new double[x.length];
            frame.compose(
                    Arrays.stream(frame.values()).map(value -> value * value).toArray(), sum);
            assertEqual(twin, "x² = Σλᵢ²cᵢ", square, sum);

            int i = random.nextInt(twin.rank());
            double[] c = frame.idempotent(i, x.length);
            double[] inside = v.multiply(y, y);
            Vectors.add(1, v.identity(), inside);
            double[] image = frame.dilation(i, 2).apply(inside);
            assertEqual(twin, "c∘c = c", v.multiply(c, c), c);
            twin.assertAgree(
                    "det(Dx) = 2·det(x)", Math.log(2), v.logDeterminant(image) - v.logDeterminant(inside), twin.rank());
            twin.assertAgree(
                    "‖Dx‖² = ‖x‖² + 2⟨c, x²⟩ + ⟨c, x⟩²",
                    Vectors.dot(inside, inside)
                            + 2 * Vectors.dot(c, v.multiply(inside, inside))
                            + Math.pow(Vectors.dot(c, inside), 2),
                    Vectors.dot(image, image),
                    Vectors.dot(image, image));
        }
    }

    private static double[] unit(Twin twin, Random random) {
        double[] x = twin.gaussian(random);
        Vectors.scale(1 / Vectors.norm(x), x);
        return x;
    }

    private static void assertEqual(Twin twin, String law, double[] left, double[] right) {
        assertArrayEquals(left, right, twin.gamma(), () -> law + " in " + twin.shape());
    }

    @Clause("F11")
    @Property(tries = 1)
    void theRatesHold(@ForAll long seed) {
        Random random = new Random(seed);
        for (Twin twin : Twin.all("nonneg 500", "psd 24", cones(40, "soc 5"), "psd 12, rsoc 30, nonneg 60")) {
            Thin thin = Thin.of(twin, 1e8, random);
            Projection projection = thin.split().fast(thin.side());
            for (Scheme scheme : Scheme.values()) {
                BasicProcedure procedure = scheme.start(twin.fast(), projection);
                for (int t = 1; t <= 150; t++) {
                    procedure.step();
                    double[] pz = projection.apply(procedure.z());
                    assertEqual(twin, scheme + ": the running Pz", pz, procedure.pz());
                    twin.assertAgree(scheme + ": trace(z)", 1, twin.fast().trace(procedure.z()), t);
                    twin.assertAtMost(
                            scheme + ": z is in the cone",
                            -twin.gamma(),
                            twin.fast().leastEigenvalue(procedure.z()));
                    twin.assertAtMost(
                            scheme + ": the rate at t = " + t,
                            Vectors.dot(pz, pz),
                            BigFractions.ratio(Counterparts.procedure(scheme).rate(t))
                                    .toDouble());
                }
            }
        }
    }

    @Clause("F12")
    @Property(tries = 1)
    void theGainAndTheBoundsHold(@ForAll long seed) {
        Random random = new Random(seed);
        for (Scheme scheme : Scheme.values()) {
            // The other procedures take about r⁴ steps to a rescaling.
            List<Twin> twins = scheme == Scheme.SMOOTH
                    ? Twin.all("nonneg 100", "psd 14", cones(15, "soc 4"), "psd 8, rsoc 10, nonneg 20")
                    : Twin.all("nonneg 16", "psd 7", "psd 3, soc 4, nonneg 4");
            for (Twin twin : twins) {
                Variant variant = Counterparts.variants(twin).get(0);
                follow(Thin.of(twin, 1e4, random), scheme, variant, Vectors::norm, 1.5);
            }
            follow(Thin.of(Twin.of("nonneg 16"), 1e4, random), scheme, Variant.MAXIMUM_NORM, Vectors::maxAbs, 2);
        }
    }

    private static void follow(
            Thin thin, Scheme scheme, Variant variant, ToDoubleFunction<double[]> size, double gain) {
        Twin twin = thin.split().twin();
        Follower follower = new Follower(thin, size, gain);
        Method method = Method.paper(scheme)
                .with(Counterparts.constants(variant, twin.rank()))
                .only(thin.side())
                .limit((int) thin.bound());
        thin.assertSolvedInTime(ProjectionRescaling.run(thin.split().system(), method, follower, () -> {}));
        assertTrue(follower.paperSteps > 0, "no rescaling in " + twin.shape());
        assertTrue(follower.longestCall <= Counterparts.procedure(scheme).stepBound(variant, twin.rank()));
    }
}
