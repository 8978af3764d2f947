package org.conecert.check;

import java.util.List;
import org.conecert.certificate.Algebraic;
import org.conecert.certificate.Claim;
import org.conecert.model.Ratio;
import org.jspecify.annotations.Nullable;

/** What the checker says of one claim. */
public sealed interface Verdict {
    Claim claim();

    /**
     * The claim is true. Trust one only if {@link Checker} returned it: anyone can call the constructors.
     *
     * @param value the point's exact objective or the exact bound, in the model's own sense; null for the other kinds.
     *     With a radius, it is the figure that holds throughout. If it is irrational, this is a rational on its safe side
     * @param face the blocks that the chain's steps have shrunk, in order
     * @param irrational that value exactly, if it is irrational
     */
    record Holds(
            Claim claim,
            @Nullable Ratio value,
            List<Reduction> face,
            @Nullable Algebraic irrational) implements Verdict {
        public Holds {
            face = List.copyOf(face);
        }

        public Holds(Claim claim, @Nullable Ratio value, List<Reduction> face) {
            this(claim, value, face, null);
        }
    }

    /**
     * The evidence does not prove the claim.
     *
     * @param reason it counts vectors, blocks, rows and variables from 0
     * @param undecided whether the checker gave up at one of its limits, so that the evidence may yet be right
     */
    record Fails(Claim claim, String reason, boolean undecided) implements Verdict {
        public Fails(Claim claim, String reason) {
            this(claim, reason, false);
        }
    }

    /**
     * What is left of one block after a chain's steps.
     *
     * @param rank the largest rank of a feasible point there: the live rows of a nonneg block, the matrix rank of
     *     a psd or herm one, and for any other the number of rays that are left
     * @param deadRows the model's rows, in a nonneg block, that are 0 at every feasible point
     */
    record Reduction(int block, int rank, List<Integer> deadRows) {
        public Reduction {
            deadRows = List.copyOf(deadRows);
        }
    }
}
