package org.conecert.check;

import static org.conecert.check.Fixtures.bare;
import static org.conecert.check.Fixtures.claim;
import static org.conecert.check.Fixtures.fails;
import static org.conecert.check.Fixtures.holds;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Kind;
import org.conecert.certificate.Side;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each cone and each of its faces, from both sides, with near misses of 1e-40. */
class ConesTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            NONNEG, 2, 1 0+,              interior
            NONNEG, 2, 1 0,               row 2 is 0
            NONNEG, 2, 0 0,               row 1 is 0
            SOC,    1, 0+,                interior
            SOC,    1, 0,                 its rank is 0
            SOC,    3, 5+ 3 -4,           interior
            SOC,    3, 5 3 -4,            its rank is 1 of 2
            SOC,    3, 0 0 0,             its rank is 0 of 2
            RSOC,   2, 1 0+,              interior
            RSOC,   2, 0 1,               its rank is 1 of 2
            RSOC,   3, 1 2 2-,            interior
            RSOC,   3, 1 2 -2,            its rank is 1 of 2
            RSOC,   3, 1 0 0,             its rank is 1 of 2
            PSD,    1, 0+,                interior
            PSD,    2, 1 2 4+,            interior
            PSD,    2, 1 2 4,             its rank is 1 of 2
            PSD,    2, 0 0 0,             its rank is 0 of 2
            PSD,    3, 1 0 0 0 0 1,       its rank is 2 of 3
            PSD,    3, 2 -1 2 -1 -1 2,    its rank is 2 of 3
            PSD,    3, 2 -1 2 -1 -1 2+,   interior
            """)
    @Tag("K1")
    void membersAreFeasibleAndOnlyInteriorOnesStrictly(Cone cone, int size, String entries, String where) {
        for (Side side : Side.values()) {
            Model model = bare(side.other(), cone, size);
            holds(model, claim(side, Kind.FEASIBLE, "0 " + entries));
            holds(model, claim(side.other(), Kind.BOUND, "0 " + entries, "0"));
            Claim strict = claim(side, Kind.STRICTLY_FEASIBLE, "0 " + entries);
            if (where.equals("interior")) {
                holds(model, strict);
            } else {
                String block = "point: block 1 (" + cone.label() + " " + size + ")";
                fails(model, strict, block + ": on the boundary, not in the interior: " + where);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NONNEG | 2 | 1 0-            | row 2 is negative: about -1E-40
            NONNEG | 2 | -1 1            | row 1 is negative: -1
            SOC    | 1 | 0-              | row 1 is negative
            SOC    | 3 | 5- 3 4          | outside the cone: s0^2
            SOC    | 3 | 5 3 -4-         | outside the cone
            SOC    | 3 | 0 0+ 0          | outside the cone
            SOC    | 3 | -5 3 4          | row 1 is negative
            SOC    | 3 | -6 3 4          | row 1 is negative
            RSOC   | 3 | 1 2 2+          | outside the cone: 2*s0*s1
            RSOC   | 3 | 1 0 0+          | outside the cone
            RSOC   | 3 | -1 -2 1         | row 1 is negative
            RSOC   | 3 | 0- 0 0          | row 1 is negative
            RSOC   | 3 | 0 0- 0          | row 2 is negative
            PSD    | 1 | 0-              | row 1, entry (0,0), is about -1E-40
            PSD    | 2 | 1 2 4-          | not positive semidefinite
            PSD    | 2 | 0 1 0           | row 1, entry (0,0), is 0
            PSD    | 2 | 1 0+ 0          | row 3, entry (1,1), is 0
            PSD    | 2 | -1 0 -1         | not positive semidefinite
            PSD    | 3 | 0 0 1 0 0 0-    | row 6, entry (2,2)
            PSD    | 3 | 1 1 1 1 1+ 1    | not positive semidefinite
            PSD    | 3 | 1 1 1 1 1+ 9    | not positive semidefinite
            PSD    | 3 | 2 -1 2 -1 -1 2- | not positive semidefinite
            """)
    void outsidersFailInEveryKind(Cone cone, int size, String entries, String words) {
        for (Side side : Side.values()) {
            Model model = bare(side, cone, size);
            fails(model, claim(side.other(), Kind.FEASIBLE, "0 " + entries), words);
            fails(model, claim(side.other(), Kind.STRICTLY_FEASIBLE, "0 " + entries), words);
            fails(model, claim(side, Kind.NO_INTERIOR, "0 " + entries), words);
            fails(model, claim(side, Kind.BOUND, "0 " + entries, "0"), words);
        }
    }

    /** Each chain starts with the zero block's entry. A rank of -1 means that the last vector is not in F*. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NONNEG | 3 | 0 1 0 0                                            | 2
            NONNEG | 3 | 0 1 0 0 ; 0 -9 1 0                                 | 1
            NONNEG | 3 | 0 1 0 0 ; 0 -9 1 0 ; 0 -1 -1 1                     | 0
            NONNEG | 3 | 0 1 0 0 ; 0 -1 -1 1                                | -1
            NONNEG | 3 | 0 0 0 0 ; 0 0- 0 1                                 | -1
            SOC    | 3 | 0 6 3 4                                            | 0
            SOC    | 3 | 0 6 3 4 ; 0 -1 0 0 ; 0 -1 9 9                      | 0
            SOC    | 3 | 0 5 3 4                                            | 1
            SOC    | 3 | 0 5 3 4 ; 0 0 4 -3                                 | 1
            SOC    | 3 | 0 5 3 4 ; 0 -5 -3 -4                               | 1
            SOC    | 3 | 0 5 3 4 ; 0 0+ 4 -3                                | 0
            SOC    | 3 | 0 5 3 4 ; 0 0 -1 0                                 | 0
            SOC    | 3 | 0 5 3 4 ; 0 0- 4 -3                                | -1
            SOC    | 3 | 0 5 3 4 ; 0 0 4 -3 ; 0 0 1 0                       | -1
            SOC    | 3 | 0 0 0 0 ; 0 0 -1 0                                 | -1
            RSOC   | 3 | 0 1 2 2                                            | 1
            RSOC   | 3 | 0 1 2 2 ; 0 1 0 1                                  | 1
            RSOC   | 3 | 0 1 2 2 ; 0 1 0 1-                                 | 0
            RSOC   | 3 | 0 1 2 2 ; 0 1 0 1+                                 | -1
            RSOC   | 3 | 0 1 0 0 ; 0 -1 0 7                                 | 1
            RSOC   | 3 | 0 1 0 0 ; 0 1 0- 0                                 | -1
            RSOC   | 2 | 0 0 1 ; 0 1 -1                                     | 0
            PSD    | 2 | 0 1 0 0 ; 0 -1 1 0                                 | 1
            PSD    | 2 | 0 1 0 0 ; 0 -1 1 0+                                | 0
            PSD    | 2 | 0 1 0 0 ; 0 1 0 0-                                 | -1
            PSD    | 2 | 0 1 2 4 ; 0 1 1 0                                  | 1
            PSD    | 2 | 0 1 2 4 ; 0 1 1- 0                                 | 0
            PSD    | 2 | 0 1 2 4 ; 0 1 1+ 0                                 | -1
            PSD    | 2 | 0 1 0 1 ; 0 -1 0 -1                                | 0
            PSD    | 3 | 0 1 0 0 0 0 0 ; 0 0 0 1 1 0 0                      | 1
            PSD    | 3 | 0 1 0 0 0 0 0 ; 0 0 0 1 1 0 0 ; 0 0 0 -1 0 1 1     | 0
            PSD    | 3 | 0 1 0 0 0 0 0 ; 0 0 0 -1 0 1 1                     | -1
            PSD    | 3 | 0 1 1 1 1 1 1 ; 0 -1 -1 0 -1 -2 0 ; 0 1 0 -4- 0 0 0  | -1
            PSD    | 3 | 0 1 1 1 1 1 1 ; 0 -1 -1 0 -1 -2 0 ; 0 1 0 -4 0 0 0   | 1
            """)
    void chainsWalkTheFaces(Cone cone, int size, String chain, int rank) {
        for (Side side : Side.values()) {
            Model model = bare(side, cone, size);
            Claim steps = claim(side, Kind.NO_INTERIOR, chain);
            Claim bound = claim(side, Kind.BOUND, chain, "0");
            if (rank < 0) {
                String place = "chain[" + (steps.vectors().size() - 1) + "]: block 1";
                fails(model, steps, place);
                fails(model, bound, place);
            } else {
                assertEquals(
                        List.of(rank),
                        holds(model, steps).face().stream()
                                .map(Verdict.Reduction::rank)
                                .toList());
                holds(model, bound);
            }
        }
    }

    @Test
    void zeroBlocksBindPrimalPointsAndDualChainsAlone() {
        Model identity = bare(Side.DUAL, Cone.NONNEG, 1);
        fails(identity, claim(Side.PRIMAL, Kind.FEASIBLE, "0+ 1"), "block 0 (zero 1): row 0 is about 1E-40");
        fails(identity, claim(Side.PRIMAL, Kind.STRICTLY_FEASIBLE, "0- 1"), "must be 0");
        fails(identity, claim(Side.DUAL, Kind.NO_INTERIOR, "0+ 1"), "must be 0");
        fails(identity, claim(Side.DUAL, Kind.BOUND, "0+ 1", "0"), "must be 0");
        Model free = bare(Side.PRIMAL, Cone.NONNEG, 1);
        holds(free, claim(Side.DUAL, Kind.STRICTLY_FEASIBLE, "-7 1"));
        assertEquals(
                List.of(new Verdict.Reduction(1, 0, List.of(1))),
                holds(free, claim(Side.PRIMAL, Kind.NO_INTERIOR, "-7 1")).face());
        fails(free, claim(Side.PRIMAL, Kind.NO_INTERIOR, "7 0"), "does not shrink");
    }

    @ParameterizedTest
    @CsvSource({"NONNEG, 3", "SOC, 3", "RSOC, 3", "PSD, 2", "ZERO, 3"})
    void aZeroVectorProvesNothing(Cone cone, int size) {
        for (Side side : Side.values()) {
            fails(bare(side, cone, size), claim(side, Kind.NO_INTERIOR, "0 0 0 0"), "does not shrink");
            fails(bare(side, cone, size), claim(side, Kind.INFEASIBLE, "0 0 0 0"), "must be negative");
        }
    }
}
