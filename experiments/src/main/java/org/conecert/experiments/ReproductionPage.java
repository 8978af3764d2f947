package org.conecert.experiments;

import static org.conecert.report.Html.link;
import static org.conecert.report.Html.tag;
import static org.conecert.report.Html.tagWith;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.conecert.report.Drawing;
import org.conecert.report.Html;
import org.conecert.report.Page;
import org.conecert.report.Plot;

/** Lays out the page: the claims, then a section for each experiment, then the method. */
final class ReproductionPage {
    private final List<Section> sections;
    private final boolean drawable = Drawing.isPossible();

    ReproductionPage(List<Section> sections, Consumer<String> warnings) {
        this.sections = sections;
        if (!drawable) {
            warnings.accept(Drawing.NO_FONTS);
        }
    }

    Page page(long seed) {
        Html introduction = tag(
                "p",
                "Peña and Soheili's ",
                tag("cite", "Solving Conic Systems via Projection and Rescaling"),
                " finds a point of a subspace L inside a symmetric cone of rank r. A basic procedure either finds the"
                        + " point or shows how to rescale, and each rescaling improves a condition measure δ. The paper"
                        + " reports no experiments. These run its algorithms in double precision, with its constants.");
        return new Page(
                "Projection and rescaling, put to the test",
                Html.of(
                        introduction,
                        claims(),
                        sections.stream().map(this::section).toList(),
                        method(seed)));
    }

    private Html claims() {
        List<TestedBound> claims = sections.stream()
                .flatMap(section -> section.claims().stream())
                .filter(claim -> claim.origin() != TestedBound.Origin.MISPRINT)
                .toList();
        long failed = claims.stream().filter(TestedBound::refutes).count();
        Html verdict = failed == 0
                ? Page.Tone.GOOD.label("All " + claims.size() + " claims held, once corrected")
                : Page.Tone.BAD.label(failed + " of " + claims.size() + " claims failed");
        return Html.of(
                tagWith("h2", Map.of("id", "claims"), "The claims"),
                tag(
                        "p",
                        verdict,
                        " "
                                + Reproduction.misprints(sections.stream()
                                        .flatMap(section -> section.claims().stream())
                                        .toList())
                                + "."),
                tag(
                        "p",
                        "Tightness is the largest measured value over its bound: at 1 the bound is attained, and above"
                                + " 1 it is broken. For a gain it is the promised over the measured, and for an equation"
                                + " the error over the tolerance. It is ∞ where the bound is not even positive."),
                table(TestedBound.Origin.PAPER),
                tag("h3", "Conecert's own"),
                table(TestedBound.Origin.OURS),
                tag("h3", "As printed"),
                tag("p", "These are slips in the text, and are expected to fail. Their corrected forms are above."),
                table(TestedBound.Origin.MISPRINT),
                data(List.of(Reproduction.CLAIMS)));
    }

    private Html table(TestedBound.Origin origin) {
        List<List<Object>> rows = new ArrayList<>();
        for (Section section : sections) {
            section.claims().stream()
                    .filter(claim -> claim.origin() == origin)
                    .forEach(claim -> rows.add(row(section, claim)));
        }
        return tagWith(
                "div",
                Map.of("class", "claims"),
                Html.table(List.of("Source", "Claim", "Result", "Tightness", "Cases"), rows));
    }

    private static List<Object> row(Section section, TestedBound claim) {
        Page.Tone tone = claim.held() ? Page.Tone.GOOD : claim.refutes() ? Page.Tone.BAD : Page.Tone.PLAIN;
        Html bar = tagWith("meter", Map.of("value", Labels.datum(Math.min(1, claim.tightness()))));
        return List.of(
                link("#" + section.id(), claim.source()),
                claim.statement(),
                tone.label(claim.result()),
                Html.of(claim.held() ? bar : "", Labels.brief(claim.tightness())),
                (claim.failures() > 0 ? Labels.count(claim.failures()) + " of " : "") + Labels.count(claim.cases()));
    }

    private Html section(Section section) {
        return Html.of(
                tagWith("h2", Map.of("id", section.id()), section.title()),
                section.text(),
                tagWith(
                        "div",
                        Map.of("class", "figures"),
                        section.plots().stream().map(this::figure).toList()),
                data(section.data().keySet().stream().sorted().toList()));
    }

    private static Html data(List<String> files) {
        return Page.note(
                "Data:",
                files.stream()
                        .map(file -> Html.of(file.equals(files.get(0)) ? " " : ", ", link(file, file)))
                        .toList());
    }

    private Html figure(Plot plot) {
        if (!drawable) {
            return Page.note(plot.title() + ". " + Drawing.NO_FONTS);
        }
        return Drawing.figure(plot);
    }

    private static Html method(long seed) {
        return Html.of(
                tagWith("h2", Map.of("id", "method"), "Method"),
                tag(
                        "p",
                        "The systems are random, on four cones unless a section says otherwise: "
                                + SampleCone.DESCRIPTION
                                + ". Each is built around a point x with ‖x‖² = r, half of whose eigenvalues are small."
                                + " L holds x and is orthogonal to x⁻¹ − x, which makes x its most interior point and"
                                + " δ = det x. L's other equations are Gaussian."),
                tag(
                        "p",
                        "These are samples in floating point, not proofs. A bound may be passed by one part in 10⁹, for"
                                + " rounding, and a claim that was never tried counts as failed. The same seed gives the"
                                + " same data files, apart from those with timing in their name:"),
                tag("pre", "conecert reproduce --seed " + seed + " --out DIR"));
    }
}
