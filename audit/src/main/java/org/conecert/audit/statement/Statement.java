package org.conecert.audit.statement;

import java.util.List;
import org.conecert.certificate.Side;
import org.conecert.check.Conclusion;
import org.conecert.model.Ratio;
import org.conecert.solver.ledger.Ledger;

/** Something that is true or false of a model. These few rules are all the logic behind a verdict. */
public sealed interface Statement {
    enum Truth {
        TRUE,
        FALSE,
        OPEN;

        static Truth of(boolean proved, boolean disproved) {
            if (proved && disproved) {
                throw new IllegalStateException("accepted claims contradict each other");
            }
            return proved ? TRUE : disproved ? FALSE : OPEN;
        }
    }

    Truth truth(Ledger proved);

    List<Simple> parts();

    /** A statement about one side. */
    sealed interface Simple extends Statement {
        Side side();

        @Override
        default List<Simple> parts() {
            return List.of(this);
        }
    }

    /** The side's optimum, attained or not, is finite and at most {@code radius} from {@code value}. */
    record Near(Side side, Ratio value, Ratio radius) implements Simple {
        @Override
        public Truth truth(Ledger proved) {
            Conclusion known = proved.about(side);
            Ratio lower = known.lower();
            Ratio upper = known.upper();
            Ratio least = value.minus(radius);
            Ratio most = value.plus(radius);
            return Truth.of(
                    lower != null && upper != null && lower.compareTo(least) >= 0 && upper.compareTo(most) <= 0,
                    known.infeasible()
                            || proved.hasRay(side)
                            || (lower != null && lower.compareTo(most) > 0)
                            || (upper != null && upper.compareTo(least) < 0));
        }
    }

    record Infeasible(Side side) implements Simple {
        @Override
        public Truth truth(Ledger proved) {
            return Truth.of(proved.about(side).infeasible(), proved.about(side).feasible());
        }
    }

    record Unbounded(Side side) implements Simple {
        @Override
        public Truth truth(Ledger proved) {
            Conclusion known = proved.about(side);
            Ratio bound = proved.minimizes(side) ? known.lower() : known.upper();
            return Truth.of(known.unbounded(), known.infeasible() || bound != null);
        }
    }

    record All(List<Simple> parts) implements Statement {
        @Override
        public Truth truth(Ledger proved) {
            return Truth.of(
                    parts.stream().allMatch(part -> part.truth(proved) == Truth.TRUE),
                    parts.stream().anyMatch(part -> part.truth(proved) == Truth.FALSE));
        }
    }

    record Any(List<Simple> parts) implements Statement {
        @Override
        public Truth truth(Ledger proved) {
            return Truth.of(
                    parts.stream().anyMatch(part -> part.truth(proved) == Truth.TRUE),
                    parts.stream().allMatch(part -> part.truth(proved) == Truth.FALSE));
        }
    }
}
