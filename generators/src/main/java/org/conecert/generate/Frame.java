package org.conecert.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Ratio;

/**
 * A Jordan frame of the cone, handed out piece by piece, so that one construction serves every cone.
 *
 * <p>For a matrix, the idempotents are the diagonal entries and a coupling is an off-diagonal one. Here they are scaled
 * to integers. Take the links first.
 */
final class Frame {
    /** An idempotent, and its coupling to a partner: a point of the cone with no part in the first has none in the second. */
    record Link(Ratio[] idempotent, Ratio[] coupling) {}

    private final List<Block> blocks;
    private final Random random;
    private final int rows;
    private final List<Ratio[]> free = new ArrayList<>();
    private final List<Ratio[]> partners = new ArrayList<>();
    private final List<Offer> offers = new ArrayList<>();

    private record Offer(Link link, Ratio[] partner) {}

    Frame(List<Block> blocks, Random random) {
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
        int last = block.size() - 1;
        if (block.cone() == Cone.NONNEG) {
            for (int i = 0; i <= last; i++) {
                free.add(unit(first + i));
            }
        } else if (block.cone() == Cone.PSD) {
            Ratio[] partner = unit(first + Block.entry(last, last));
            free.add(partner);
            for (int i = 0; i < last; i++) {
                offer(unit(first + Block.entry(i, i)), unit(first + Block.entry(i, last)), partner);
            }
        } else {
            boolean rotated = block.cone() == Cone.RSOC;
            Ratio[] partner = rotated ? unit(first) : Dense.plus(unit(first), unit(first + 1));
            free.add(partner);
            Ratio[] other = rotated ? unit(first + 1) : Dense.plus(unit(first), Ratio.of(-1), unit(first + 1));
            offer(other, unit(first + 2), partner);
        }
    }

    private void offer(Ratio[] idempotent, Ratio[] coupling, Ratio[] partner) {
        free.add(idempotent);
        offers.add(new Offer(new Link(idempotent, coupling), partner));
    }

    private Ratio[] unit(int row) {
        Ratio[] unit = zero();
        unit[row] = Ratio.ONE;
        return unit;
    }

    Ratio[] zero() {
        return Dense.zero(rows);
    }

    Ratio inner(Ratio[] x, Ratio[] y) {
        return Dense.dot(Dense.weighted(blocks, x), y);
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
            sum = Dense.plus(sum, Dense.between(1, 3, random), idempotent);
        }
        return sum;
    }
}
