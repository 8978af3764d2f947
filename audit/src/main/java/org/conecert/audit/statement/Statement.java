package org.conecert.audit.statement;

import java.util.List;
import org.conecert.certificate.Algebraic;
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

    /** The side's optimum, attained or not, is finite and at most {@code radius} from {@code centre}. */
    record Near(Side side, Algebraic centre, Ratio radius) implements Simple {
        private static final int BITS = 256;

        public Near(Side side, Ratio value, Ratio radius) {
            this(side, Algebraic.of(value), radius);
        }

        /** The centre, or a close rational if that is irrational. Searches aim at it, and the truth does not rest on it. */
        public Ratio value() {
            return centre.lower(BITS);
        }

        @Override
        public Truth truth(Ledger proved) {
            Conclusion known = proved.about(side);
            Algebraic optimum = known.irrationalOptimum();
            if (optimum != null && radius.signum() == 0) {
                return same(optimum, centre) ? Truth.TRUE : Truth.FALSE;
            }
            Algebraic lower = known.lower() == null ? null : Algebraic.of(known.lower());
            Algebraic upper = known.upper() == null ? null : Algebraic.of(known.upper());
            Algebraic least = centre.minus(Algebraic.of(radius));
            Algebraic most = centre.plus(Algebraic.of(radius));
            return Truth.of(
                    lower != null && upper != null && lower.compareTo(least) >= 0 && upper.compareTo(most) <= 0,
                    known.infeasible()
                            || proved.hasRay(side)
                            || (lower != null && lower.compareTo(most) > 0)
                            || (upper != null && upper.compareTo(least) < 0));
        }

        /** For numbers of any two fields: they are one root of one polynomial if a narrow enough interval holds both. */
        private static boolean same(Algebraic a, Algebraic b) {
            List<Ratio> polynomial = a.minimalPolynomial();
            List<Ratio> other = b.minimalPolynomial();
            if (!polynomial.equals(other)
                    && !polynomial.equals(other.stream().map(Ratio::negate).toList())) {
                return false;
            }
            // By Mahler's bound, the roots of a polynomial of degree n and length L are more than (nL)^-(n+2) apart.
            Ratio length = polynomial.stream().map(Ratio::abs).reduce(Ratio.ZERO, Ratio::plus);
            int n = polynomial.size();
            int bits = (n + 4) * (n + length.reduced().numerator().bitLength());
            return a.lower(bits).compareTo(b.upper(bits)) <= 0 && b.lower(bits).compareTo(a.upper(bits)) <= 0;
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
