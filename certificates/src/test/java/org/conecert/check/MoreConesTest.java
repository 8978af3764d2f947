package org.conecert.check;

import static org.conecert.certificate.Kind.FEASIBLE;
import static org.conecert.certificate.Kind.NO_INTERIOR;
import static org.conecert.certificate.Kind.STRICTLY_FEASIBLE;
import static org.conecert.certificate.Side.DUAL;
import static org.conecert.certificate.Side.PRIMAL;
import static org.conecert.check.Fixtures.block;
import static org.conecert.check.Fixtures.claim;
import static org.conecert.check.Fixtures.fails;
import static org.conecert.check.Fixtures.holds;
import static org.conecert.check.Fixtures.number;
import static org.conecert.check.Fixtures.testing;
import static org.conecert.check.Fixtures.undecided;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.conecert.certificate.Claim;
import org.conecert.certificate.Side;
import org.conecert.check.cone.Face;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Hermitian, exponential and power cones and their faces, from both sides, with near misses of 1e-40. */
class MoreConesTest {
    /** e is 2.71828182845904523536028747135266249775724709369995957…, and 1/e is 0.36787944117144232159552377016146086744581… */
    @ParameterizedTest
    @Tag("K1")
    @CsvSource(delimiter = '|', textBlock = """
            herm 1       | 0+                                                   | interior
            herm 2       | 1 3 -4 25+                                           | interior
            herm 2       | 1 3 -4 25                                            | its rank is 1 of 2
            herm 2       | 1 3 -4- 25                                           | not positive semidefinite
            herm 2       | 1 0 0+ 0                                             | row 4, entry (1,1), is 0
            herm 3       | 1 0 1 1 -1 0 0 1 1                                   | its rank is 1 of 3
            herm 3       | 1 0 1 1 1 0 0 1 1                                    | not positive semidefinite
            exp 3        | 2.71828182845904523536028747135266249775724709369996 1 1 | interior
            exp 3        | 2.71828182845904523536028747135266249775724709369995 1 1 | s0 >= s1*exp(s2/s1)
            exp 3        | 0.73575888234288464319104754032292173490 2 -2        | interior
            exp 3        | 0.73575888234288464319104754032292173489 2 -2        | outside
            exp 3        | 7+ 7 0                                               | interior
            exp 3        | 7 7 0-                                               | interior
            exp 3        | 7 7 0                                                | boundary
            exp 3        | 7- 7 0                                               | outside
            exp 3        | 7 7 0+                                               | outside
            exp 3        | 1 0 -1                                               | boundary
            exp 3        | 1 0 0                                                | boundary
            exp 3        | 0 0 -1                                               | boundary
            exp 3        | 0 0 0                                                | boundary
            exp 3        | 1 0 0+                                               | outside
            exp 3        | 0- 0 -1                                              | outside
            exp 3        | 1 0- -1                                              | outside
            exp 3        | 0 1 -1e50                                            | outside
            exp 3        | -1 -1 0                                              | outside
            exp 3        | 1e-900 1 -1e50                                       | interior
            exp 3        | 1e900 1 1e50                                         | outside
            exp* 3       | 0.3678794411714423215955237701614608674459 0 -1      | interior
            exp* 3       | 0.3678794411714423215955237701614608674458 0 -1      | s0 >= -s2*exp(s1/s2 - 1)
            exp* 3       | 3 -3 -3                                              | boundary
            exp* 3       | 3 -3+ -3                                             | interior
            exp* 3       | 3 -3- -3                                             | outside
            exp* 3       | 1 1 0                                                | boundary
            exp* 3       | 1 0- 0                                               | outside
            exp* 3       | 1 1 0+                                               | outside
            pow 3 1 2    | 8 1 -2                                               | boundary
            pow 3 1 2    | 8+ 1 2                                               | interior
            pow 3 1 2    | 8 1 2+                                               | less than the norm
            pow 3 1 2    | 1 8 4                                                | boundary
            pow 3 1 2    | 9 1 2                                                | interior
            pow 3 1 2    | 7 1 2                                                | outside
            pow 3 1 2    | 1 0+ 0                                               | interior
            pow 3 1 2    | 1 0 0                                                | boundary
            pow 3 1 2    | 1 0 0+                                               | outside
            pow 3 1 2    | 1 0- 0                                               | row 2 is negative
            pow 5 1 1 2  | 1/4 4 25 3 4                                         | boundary
            pow 5 1 1 2  | 1/4 4 25 3 4+                                        | outside
            pow 4 1 1    | 2 1 1 1                                              | boundary
            pow 3 1 1    | 12 75 30                                             | boundary
            pow 2 1 3    | 1 0+                                                 | interior
            pow 3 5      | 5 3 4                                                | boundary
            pow 3 1 1e30 | 6/7 6/7 6/7                                          | boundary
            pow 3 1 1e30 | 6/7- 6/7 6/7                                         | outside
            pow* 3 1 2   | 1/12 4/3 -1                                          | boundary
            pow* 3 1 2   | 1/12+ 4/3 -1                                         | interior
            pow* 3 1 2   | 1/12 4/3- -1                                         | outside
            """)
    void aPointIsInsideOnTheBoundaryOrOutside(String block, String entries, String where) {
        for (Side side : Side.values()) {
            Model model = testing(side.other(), block);
            Claim feasible = claim(side, FEASIBLE, "0 " + entries);
            Claim strict = claim(side, STRICTLY_FEASIBLE, "0 " + entries);
            if (where.equals("interior")) {
                holds(model, strict);
            } else {
                fails(model, strict, where.equals("boundary") ? "not in the interior: a ray of the dual cone" : where);
            }
            if (where.matches("interior|boundary|its rank.*")) {
                holds(model, feasible);
            } else {
                fails(model, feasible, where);
            }
        }
    }

    /** The block is the images' cone. A rank of -1 means that the last vector is not in F*. */
    @ParameterizedTest
    @Tag("K2")
    @CsvSource(delimiter = '|', textBlock = """
            herm 2     | 0 1 0 1 1                               | 1
            herm 2     | 0 1 0 1 1 ; 0 -1 7 0 1                  | 1
            herm 2     | 0 1 0 1 1 ; 0 0 0 0- 0                  | 0
            herm 2     | 0 1 0 1 1 ; 0 0 0 0+ 0                  | -1
            exp 3      | 0 3 1 1                                 | 0
            exp 3      | 0 1 1 0 ; 0 1 2 -1                      | 1
            exp 3      | 0 1 1 0 ; 0 1 2 -1-                     | 0
            exp 3      | 0 1 1 0 ; 0 1 2+ -1                     | -1
            exp 3      | 0 1 0 -1 ; 0 -1 0 1                     | 1
            exp 3      | 0 1 0 0 ; 0 -1 0+ 1                     | 0
            exp 3      | 0 1 0 0 ; 0 9 0- -9                     | -1
            exp 3      | 0 0 0 -1                                | 2
            exp 3      | 0 0 0 -1 ; 0 1 0 9                      | 1
            exp 3      | 0 0 0 -1 ; 0 1 0 9 ; 0 -1 1 9           | 0
            exp 3      | 0 0 0 -1 ; 0 0- 1 0                     | -1
            exp 3      | 0 0 0 -1 ; 0 1 0- 0                     | -1
            exp* 3     | 0 1 -1 -1 ; 0 -2 2 9                    | 1
            exp* 3     | 0 1 -1 -1 ; 0 -2 2- 9                   | -1
            exp* 3     | 0 1 1 0 ; 0 -1 -1 0                     | 1
            exp* 3     | 0 1 0 0 ; 0 -1 -1 0-                    | 0
            exp* 3     | 0 1 0 0 ; 0 9 9 0+                      | -1
            exp* 3     | 0 0 1 0 ; 0 0 -9 0                      | 2
            exp* 3     | 0 0 1 0 ; 0 0 -9 -1                     | 1
            exp* 3     | 0 0 1 0 ; 0 0- 0 -1                     | -1
            pow 3 1 2  | 0 9 1 2                                 | 0
            pow 3 1 2  | 0 8 1 2 ; 0 12 0 1                      | 1
            pow 3 1 2  | 0 8 1 2 ; 0 0 3 4                       | 1
            pow 3 1 2  | 0 8 1 2 ; 0 0 3+ 4                      | 0
            pow 3 1 2  | 0 8 1 2 ; 0 12- 0 1                     | -1
            pow* 3 1 2 | 0 1/12 4/3 -1 ; 0 1 0 -4                | 1
            pow* 3 1 2 | 0 1/12 4/3 -1 ; 0 0 2- -1               | -1
            pow 4 1 1 1 | 0 1 0 0 0                              | 2
            pow 4 1 1 1 | 0 1 0 0 0 ; 0 -1 1 0 9                 | 1
            pow 4 1 1 1 | 0 1 0 0 0 ; 0 1 1 0- 0                 | -1
            pow 2 1     | 0 1 1                                  | 1
            """)
    void chainsWalkTheFaces(String block, String chain, int rank) {
        for (Side side : Side.values()) {
            Model model = testing(side, block);
            Claim steps = claim(side, NO_INTERIOR, chain);
            if (rank < 0) {
                fails(model, steps, "chain[" + (steps.vectors().size() - 1) + "]: block 1");
            } else {
                assertEquals(
                        List.of(new Verdict.Reduction(1, rank, List.of())),
                        holds(model, steps).face());
            }
        }
    }

    @Test
    void bothPartsOfAComplexEntryCountTwice() {
        Model.Builder builder = Model.builder();
        builder.addVariables(1);
        block(builder, Cone.HERM, 2, "1 1", "10 2", "100 3", "1000 4");
        Model model = builder.c(0, number("9442")).build();
        assertEquals(
                number("-58"), holds(model, claim(DUAL, FEASIBLE, "2 2 2 9")).value());
    }

    @Test
    @Tag("slow")
    void aPointTooNearTheBoundaryIsLeftUndecided() {
        Model model = testing(DUAL, "exp 3");
        holds(model, claim(PRIMAL, STRICTLY_FEASIBLE, "0 1 1 -1e-4900"));
        undecided(model, claim(PRIMAL, STRICTLY_FEASIBLE, "0 1 1 -1e-5000"), "16,384 bits");
    }

    @Test
    void eachFaceHasItsWords() {
        assertEquals("is 0", Face.describe(block("psd 3"), 0));
        assertEquals("has rank at most 2", Face.describe(block("herm 3"), 2));
        assertEquals("has at most 2 rows that are not 0", Face.describe(block("nonneg 3"), 2));
        assertEquals("is on one ray of the boundary", Face.describe(block("soc 3"), 1));
        assertEquals("is on one ray of the boundary", Face.describe(block("pow 3 1 1"), 1));
        assertEquals("is in a face of the boundary with 2 rays", Face.describe(block("exp 3"), 2));
    }
}
