package org.conecert.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.generate.AffineSpace.Element;
import org.conecert.generate.JordanFrame.Link;
import org.conecert.model.Ratio;

/**
 * A family's structure in plain coordinates, before it is hidden.
 *
 * <p>The two sides of a conic problem are two affine spaces with orthogonal directions, each cut with the cone. So each
 * family is stated once, for its {@code own} space, and can become either side of a model. Whatever the construction
 * leaves open may be filled at random without changing the answer.
 */
final class CanonicalForm {
    record Statement(Side side, Kind kind, List<Element> elements) {}

    /** How near the optimum an unattained problem's planted point is, as a power of ten. */
    private static final int NEARNESS = 12;

    private final JordanFrame frame;
    private final Side side;
    private final Random random;
    private final AffineSpace own;
    private final AffineSpace other;
    private final List<Statement> statements = new ArrayList<>();

    CanonicalForm(Recipe recipe, JordanFrame frame, Random random) {
        this.frame = frame;
        this.side = recipe.side();
        this.random = random;
        own = new AffineSpace(frame.zero());
        other = new AffineSpace(frame.zero());
        List<Link> links = new ArrayList<>();
        while (links.size() < recipe.links()) {
            links.add(frame.link());
        }
        Ratio power = DenseVectors.powerOfTen(recipe.difficulty());
        switch (recipe.family()) {
            case WELL_POSED, BADLY_SCALED -> wellPosed();
            case THIN -> margin(Ratio.ONE.over(power));
            case BARELY_INFEASIBLE -> margin(Ratio.of(-1).over(power));
            case WEAKLY_INFEASIBLE -> weaklyInfeasible(links);
            case NO_INTERIOR -> noInterior(links);
            case DUALITY_GAP -> gap(links);
            case UNATTAINED -> unattained(links.get(0), power);
            default -> throw new IllegalArgumentException(recipe.family().label() + " problems have no canonical form");
        }
    }

    AffineSpace flat(Side of) {
        return of == side ? own : other;
    }

    List<Statement> statements() {
        return statements;
    }

    /** Optimal points in complementary faces, each with a direction into the interior. */
    private void wellPosed() {
        List<Ratio[]> tight = withSome(frame.spare());
        List<Ratio[]> slack = frame.rest();
        Element x = own.through(frame.inside(slack));
        Element y = other.through(frame.inside(tight));
        state(side, Kind.STRICTLY_FEASIBLE, x.plus(own.along(frame.inside(tight))));
        state(side.other(), Kind.STRICTLY_FEASIBLE, y.plus(other.along(frame.inside(slack))));
        state(side, Kind.FEASIBLE, x);
        state(side.other(), Kind.FEASIBLE, y);
    }

    /** A positive combination of some eigenvalues is fixed near the margin, which may be negative. */
    private void margin(Ratio margin) {
        List<Ratio[]> pinched = withSome(frame.spare());
        Element normal = other.along(frame.inside(pinched));
        Element x = own.through(DenseVectors.plus(frame.inside(frame.rest()), margin, frame.inside(pinched)));
        if (margin.signum() > 0) {
            state(side, Kind.STRICTLY_FEASIBLE, x);
        } else {
            state(side, Kind.INFEASIBLE, normal);
        }
    }

    private void noInterior(List<Link> links) {
        Chain chain = chain(links, frame.spare());
        own.along(frame.inside(frame.rest()));
        state(side, Kind.FEASIBLE, own.through(frame.inside(frame.rest())));
        state(side, Kind.NO_INTERIOR, chain.normals());
    }

    /** The last normal of the chain, which is non-negative on the face, is made negative. */
    private void weaklyInfeasible(List<Link> links) {
        Ratio[] end = frame.hasSpare() ? frame.spare() : frame.zero();
        Chain chain = chain(links, end);
        own.along(frame.inside(frame.rest()));
        own.through(DenseVectors.plus(
                frame.inside(frame.rest()),
                DenseVectors.between(-3, -1, random),
                links.get(links.size() - 1).coupling()));
        state(side, Kind.INFEASIBLE, chain.normals());
    }

    /** The last normal fixes an eigenvalue that has a cost, but only on a face that the other side cannot see. */
    private void gap(List<Link> links) {
        Ratio[] costly = frame.spare();
        Chain chain = chain(links, costly);
        List<Ratio[]> tight = frame.some();
        Ratio height = DenseVectors.between(1, 3, random);
        Element x = own.through(DenseVectors.plus(frame.inside(frame.rest()), height, costly));
        Element y = other.through(DenseVectors.plus(frame.inside(tight), costly));
        own.along(frame.inside(tight));
        Element ray = own.along(frame.inside(frame.rest()));
        List<Element> bound = new ArrayList<>(chain.normals().subList(0, links.size()));
        state(side, Kind.FEASIBLE, x);
        state(side, Kind.NO_INTERIOR, bound);
        bound.add(y.plus(Ratio.of(-1), chain.normals().get(links.size())));
        state(side, Kind.BOUND, bound);
        Ratio[] coupling = links.get(links.size() - 1).coupling();
        Ratio step = height.negate().over(frame.inner(coupling, coupling));
        state(side.other(), Kind.FEASIBLE, y);
        state(side.other(), Kind.NO_INTERIOR, ray);
        state(side.other(), Kind.BOUND, ray, x.plus(step, chain.trades().get(links.size() - 1)));
    }

    /** Minimizes u where u·v is at least the square of a fixed coupling. */
    private void unattained(Link link, Ratio coupling) {
        List<Ratio[]> tight = frame.some();
        other.along(link.coupling());
        Element x = own.through(DenseVectors.plus(frame.inside(frame.rest()), coupling, link.coupling()));
        Element y = other.through(DenseVectors.plus(frame.inside(tight), link.idempotent()));
        Element ray = own.along(frame.inside(frame.rest()));
        Ratio small = DenseVectors.powerOfTen(-NEARNESS);
        Element near = x.plus(small, own.along(link.idempotent()))
                .plus(small, own.along(frame.inside(tight)))
                .plus(coupling.times(coupling).over(small), ray);
        state(side, Kind.STRICTLY_FEASIBLE, near);
        state(side.other(), Kind.FEASIBLE, y);
        state(side.other(), Kind.NO_INTERIOR, ray);
        state(side.other(), Kind.BOUND, ray, x);
    }

    private record Chain(List<Element> normals, List<Element> trades) {}

    /**
     * Each normal is an idempotent plus the coupling of the one before, so it is a step only after that one.
     *
     * <p>The trades exchange the two within this side's space. With a direction inside the rest of the frame, they leave
     * no shorter chain, whatever is added at random.
     */
    private Chain chain(List<Link> links, Ratio[] end) {
        List<Ratio[]> idempotents =
                new ArrayList<>(links.stream().map(Link::idempotent).toList());
        idempotents.add(end);
        Chain chain = new Chain(new ArrayList<>(), new ArrayList<>());
        chain.normals().add(other.along(frame.inside(withSome(idempotents.get(0)))));
        for (int t = 0; t < links.size(); t++) {
            Ratio[] f = links.get(t).coupling();
            Ratio[] e = idempotents.get(t + 1);
            chain.normals().add(other.along(DenseVectors.plus(e, f)));
            Ratio[] trade = DenseVectors.times(frame.inner(f, f), e);
            chain.trades()
                    .add(own.along(DenseVectors.plus(trade, frame.inner(e, e).negate(), f)));
        }
        return chain;
    }

    private List<Ratio[]> withSome(Ratio[] idempotent) {
        List<Ratio[]> group = frame.some();
        group.add(idempotent);
        return group;
    }

    private void state(Side about, Kind kind, Element... elements) {
        state(about, kind, List.of(elements));
    }

    private void state(Side about, Kind kind, List<Element> elements) {
        statements.add(new Statement(about, kind, List.copyOf(elements)));
    }
}
