package org.conecert.check;

import static org.conecert.certificate.Kind.FEASIBLE;
import static org.conecert.certificate.Kind.NO_INTERIOR;
import static org.conecert.certificate.Side.DUAL;
import static org.conecert.certificate.Side.PRIMAL;
import static org.conecert.check.Fixtures.claim;
import static org.conecert.check.Fixtures.holds;
import static org.conecert.check.Fixtures.number;
import static org.conecert.check.Fixtures.testing;
import static org.conecert.check.Fixtures.undecided;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.conecert.certificate.Claim;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What a check may cost, and how it is stopped. */
class EffortTest {
    /** The matrix with this diagonal and ones elsewhere. */
    private static Claim matrix(int order, int diagonal) {
        Ratio[] entries = new Ratio[1 + Block.entry(0, order)];
        Arrays.setAll(
                entries, i -> Ratio.of(i == 0 ? 0 : Block.entryRow(i - 1) == Block.entryColumn(i - 1) ? diagonal : 1));
        return new Claim(DUAL, FEASIBLE, List.of(SparseVector.of(entries)), null);
    }

    private static int checkpoints(Checker checker, Claim claim) {
        AtomicInteger count = new AtomicInteger();
        assertTrue(checker.withCheckpoint(count::incrementAndGet).check(claim) instanceof Verdict.Holds);
        return count.get();
    }

    @Test
    void theCheckpointRunsThroughoutAndStopsTheCheckByThrowing() {
        Checker checker = Checker.of(testing(PRIMAL, "psd 40"));
        Claim claim = matrix(40, 2);
        int withHints = checkpoints(checker, claim);
        assertTrue(120 <= withHints && withHints < 400, withHints + " checkpoints");
        assertTrue(checkpoints(checker.withoutHints(), claim) > 40 * 39 / 2 + 40);
        assertTrue(checkpoints(Checker.of(testing(DUAL, "nonneg 3")), claim(PRIMAL, FEASIBLE, "0 1 1 1")) >= 5);
        AtomicInteger left = new AtomicInteger(100);
        Checker stopped = checker.withCheckpoint(() -> {
            if (left.decrementAndGet() == 0) {
                throw new CancellationException();
            }
        });
        assertThrows(CancellationException.class, () -> stopped.withoutHints().check(claim));
        assertEquals(0, left.get());
    }

    /** One dense vector of these two billion rows would not fit any heap that the tests run in. */
    @Test
    @Tag("slow")
    void memoryFollowsTheNonZeros() {
        Model.Builder builder = Model.builder();
        builder.addVariables(1);
        builder.addBlock(Cone.PSD, 65_000);
        int last = Block.entry(64_999, 64_999);
        Model model = builder.a(last, 0, Ratio.ONE)
                .c(0, Ratio.ONE)
                .b(last, number("-2"))
                .build();
        SparseVector y = SparseVector.builder().add(last, Ratio.ONE).build(model.rows());
        assertEquals(
                number("2"),
                holds(model, new Claim(DUAL, FEASIBLE, List.of(y), null)).value());
        holds(model, claim(PRIMAL, FEASIBLE, "2"));
    }

    @Test
    void aFaceWithVeryLongNumbersEndsTheChain() {
        Model model = testing(PRIMAL, "psd 2");
        holds(model, claim(PRIMAL, NO_INTERIOR, "0 1 1e20000 1e40000; 0 0 0 1"));
        holds(model, claim(PRIMAL, NO_INTERIOR, "0 1 1e20100 1e40200"));
        undecided(
                model,
                claim(PRIMAL, NO_INTERIOR, "0 1 1e20100 1e40200; 0 0 0 1"),
                "chain[1]: block 1 (psd 2): the basis");
    }

    /** Each step is vvᵀ for a v of very different powers of ten, so that each face's basis is far longer than the last. */
    @Test
    @Tag("slow")
    void aShortChainOfHugePowersIsRefusedByThatLimit() {
        Random random = new Random(1);
        List<SparseVector> chain = new ArrayList<>();
        for (int step = 0; step < 12; step++) {
            int[] exponents = random.ints(12, -5000, 5000).toArray();
            Ratio[] entries = new Ratio[79];
            Arrays.setAll(
                    entries,
                    i -> i == 0
                            ? Ratio.ZERO
                            : number("1e" + (exponents[Block.entryRow(i - 1)] + exponents[Block.entryColumn(i - 1)])));
            chain.add(SparseVector.of(entries));
        }
        undecided(testing(PRIMAL, "psd 12"), new Claim(PRIMAL, NO_INTERIOR, chain, null), "20,000 digits");
    }
}
