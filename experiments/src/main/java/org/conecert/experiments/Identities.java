package org.conecert.experiments;

import static org.conecert.report.Html.tag;

import java.util.List;
import java.util.Map;
import org.conecert.fast.jordan.Algebra;
import org.conecert.fast.jordan.Frame;
import org.conecert.fast.jordan.Vectors;
import org.conecert.report.Csv;
import org.conecert.report.Html;

/** The two identities in the proof of Proposition 3, one of which is misprinted. */
final class Identities {
    private static final double TOLERANCE = 1e-10;
    private static final String SOURCE = "Proposition 3, proof";

    private Identities() {}

    static Section run(Experiment experiment) {
        TestedBound determinant = TestedBound.ofPaper(SOURCE, "det(Dx) = (1+a)² det(x), to 10⁻¹⁰");
        TestedBound norm = TestedBound.ofPaper(SOURCE, "The formula for ‖Dx‖², ending in (trace(c∘x))², to 10⁻¹⁰");
        TestedBound printed = new TestedBound(
                TestedBound.Origin.MISPRINT, SOURCE, "The formula for ‖Dx‖², ending in trace((c∘x)²), to 10⁻¹⁰");
        Csv data = new Csv("cone", "a", "norm_squared", "corrected_formula", "printed_formula");
        for (SampleCone family : SampleCone.values()) {
            experiment.doing(family.label);
            Algebra algebra = family.algebra();
            for (int i = 0; i < experiment.size(100, 5); i++) {
                double a = i % 2 == 0
                        ? Math.sqrt(2) - 1
                        : 0.1 + 2 * experiment.random().nextDouble();
                double[] x = Instance.random(family.blocks(), 10, 1, experiment.random())
                        .point();
                Frame frame = algebra.decompose(Instance.gaussian(x.length, experiment.random()));
                int index = experiment.random().nextInt(algebra.rank());
                double[] image = frame.dilation(index, (1 + a) * (1 + a)).apply(x);
                double growth = algebra.logDeterminant(image) - algebra.logDeterminant(x);
                determinant.atMost(Math.abs(growth - 2 * Math.log1p(a)), TOLERANCE);

                double[] cx = algebra.multiply(frame.idempotent(index, x.length), x);
                double b = 2 * a + a * a;
                double shared = Vectors.dot(x, x) + 2 * b * Vectors.dot(cx, x);
                double right = shared + Math.pow(b * algebra.trace(cx), 2);
                double wrong = shared + b * b * Vectors.dot(cx, cx);
                double actual = Vectors.dot(image, image);
                norm.atMost(Math.abs(right - actual), TOLERANCE * actual);
                printed.atMost(Math.abs(wrong - actual), TOLERANCE * actual);
                data.add(family.label, Labels.datum(a), Labels.datum(actual), Labels.datum(right), Labels.datum(wrong));
            }
        }
        Html text = tag(
                "p",
                "With D the quadratic map of e + ac and b = 2a + a², the norm is ‖Dx‖² = ‖x‖² + 2b·trace(c∘x²) +"
                        + " b²·(trace(c∘x))². The paper prints trace((c∘x)²) in the last term. The two agree on the"
                        + " orthant and differ on the other cones. The proposition itself stands.");
        return new Section(
                "identities",
                "The identities behind the gain",
                text,
                List.of(),
                List.of(determinant, norm, printed),
                Map.of("identities.csv", data));
    }
}
