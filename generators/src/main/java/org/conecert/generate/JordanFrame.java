package org.conecert.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.conecert.model.Block;
import org.conecert.model.Ratio;

/**
 * A Jordan frame of the cone, handed out piece by piece, so that one construction serves every cone.
 *
 * <p>For a matrix, the idempotents are the diagonal entries and a coupling is an off-diagonal one. Here they are scaled
 * to integers. Take the links first.
 */
final class JordanFrame {
    /** An idempotent, and its coupling to a partner: a point of the cone with no part in the first has none in the second. */
    record Link(Ratio[] idempotent, Ratio[] coupling) {}

    private final List<Block> blocks;
    private final Random random;
    private final int rows;
    private final List<Ratio[]> free = new ArrayList<>();
    private final List<Ratio[]> partners = new ArrayList<>();
    private final List<Offer> offers = new ArrayList<>();

    private record Offer(Link link, Ratio[] partner) {}

    JordanFrame(List<Block> blocks, Random random) {
        this.blocks = blocks;
        this.random = random;
        rows = blocks.stream().mapToInt(Block::rows).sum();
        int first = 0;
        for (Block block : blocks) {
            add(block, first);
            first += block.rows();
        }
        Collections.shuffle(free, random);
        Collections.shuffle(offers, random);
    }

    private void add(Block block, int first) {
        PlantedCone.of(block).frame(new PlantedCone.FrameParts() {
            @Override
            public Ratio[] unit(int row) {
                Ratio[] unit = zero();
                unit[first + row] = Ratio.ONE;
                return unit;
            }

            @Override
            public void idempotent(Ratio[] idempotent) {
                free.add(idempotent);
            }

            @Override
            public void coupled(Ratio[] idempotent, Ratio[] coupling, Ratio[] partner) {
                free.add(idempotent);
                offers.add(new Offer(new Link(idempotent, coupling), partner));
            }
        });
    }

    Ratio[] zero() {
        return DenseVectors.zero(rows);
    }

    Ratio inner(Ratio[] x, Ratio[] y) {
        return DenseVectors.dot(DenseVectors.weighted(blocks, x), y);
    }

    /** The link's partner is kept for {@link #rest}. */
    Link link() {
        Offer offer = offers.remove(offers.size() - 1);
        free.removeIf(e -> e == offer.link().idempotent());
        if (free.removeIf(e -> e == offer.partner())) {
            partners.add(offer.partner());
        }
        return offer.link();
    }

    boolean hasSpare() {
        return !free.isEmpty();
    }

    Ratio[] spare() {
        return free.remove(free.size() - 1);
    }

    /** Up to half of the idempotents that are left, perhaps none. */
    List<Ratio[]> some() {
        List<Ratio[]> taken = new ArrayList<>();
        for (int count = random.nextInt(free.size() / 2 + 1); count > 0; count--) {
            taken.add(spare());
        }
        return taken;
    }

    /** All that are left, with the partners. */
    List<Ratio[]> rest() {
        List<Ratio[]> rest = new ArrayList<>(partners);
        rest.addAll(free);
        return rest;
    }

    /** A random integer point in the relative interior of the face that these span. */
    Ratio[] inside(List<Ratio[]> idempotents) {
        Ratio[] sum = zero();
        for (Ratio[] idempotent : idempotents) {
            sum = DenseVectors.plus(sum, DenseVectors.between(1, 3, random), idempotent);
        }
        return sum;
    }
}
