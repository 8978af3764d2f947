package org.conecert.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LpReaderTest extends FileFixture {
    private static final String CLEAN = Samples.LP;

    private static List<String> rows(ModelFile file) {
        return IntStream.range(0, file.model().rows())
                .mapToObj(file.model()::rowName)
                .toList();
    }

    private static String small(String sections) {
        return "min\n x\nst\n" + sections + "\nend\n";
    }

    @Test
    void readsTheModel() throws Exception {
        ModelFile file = read(CLEAN);
        assertEquals("""
MAX 0.1 0 -1 | -2.5
Q -2 0 0.5; 0 0 0; 0.5 0 -4
zero 2, nonneg 4
0 2 0 | 0
0 0 1 | -5
-1 0 -3 | 4
0 1 0 | -1
0 -1 0 | 3
1 0 0 | 0
""", describe(file.model()));
        assertEquals(
                List.of("row c2 = 0", "bound z = 5", "row lim <= 4", "row band >= 1", "row band <= 3", "bound x >= 0"),
                rows(file));
        assertEquals(Format.LP, file.format());
        assertEquals(List.of(), file.warnings());
    }

    @Test
    void readsTheStyleOfEachWriter() throws Exception {
        assertSameModel(CLEAN, """
\\ENCODING=ISO-8859-1
\\Problem name: as CPLEX writes

Maximize
 obj1: 0.1 x#0 + 0 y(1,2) - z + [ - 2 x#0 ^2 + x#0 * z
       - 4 z ^2 ] / 2 - 2.5
Subject To
 lim#0: x#0 + 3 z <= 4
 c2:    2 y(1,2)  = 0
 c3:    y(1,2) >= 1
 c4:    y(1,2) <= 3
Bounds
      y(1,2) Free
      z = 5
End""");
        assertSameModel(CLEAN, """
\\ Model as Gurobi writes
Maximize
  0.1 x[a-b,1] + 0 y[2] - z - 2.5 + [ - 2 x[a-b,1] ^2 + x[a-b,1] * z - 4 z ^2
   ] / 2
Subject To
 lim-1[a:b]: x[a-b,1] + 3 z
   <= 4
 R1: 2 y[2] = 0
 R2: y[2] >= 1
 R3: y[2] <= 3
Bounds
 -infinity <= y[2] <= 1e+100
 z = 5
End""");
        assertSameModel(CLEAN, """
\\ as HiGHS writes
max
 obj: +0.1 x +0 y -1 z + [ -2 x * x +1 x * z -4 z * z  ]/2  -2.5
st
 lim: +1 x +3 z <= +4
 eq: +2 y = +0
 bandlo: +1 y >= +1
 bandup: +1 y <= +3
bounds
 -inf <= y <= +inf
 5 <= z <= 5
bin
gen
semi
end""");
        assertSameModel(CLEAN, """
\\* as GLPK and PuLP write *\\
Maximize
OBJ: + 0.1 ~x + 0 __y - z - [ ~x^2 - 0.5 ~x*z + 2 z^2 ]
- 2.5

Subject To
_C1: + ~x + 3 z <= 4
_C2: 2 __y = 0
_C3: __y >= 1
_C4: - __y >= -3

Bounds
 __y free
 z = 5

End""");
    }

    @Test
    void readsWhatPeopleType() throws Exception {
        assertSameModel(CLEAN, CLEAN.toUpperCase(Locale.ROOT));
        assertSameModel(
                CLEAN, CLEAN.replace("<=", "=<").replace("Subject To", "s.t.").replace("3 z", "3*z \\ why\n"));
        assertSameModel(
                CLEAN, CLEAN.replace("1 <= y <= 3", "4 > y + 1 > 2").replace("x + 3 z <= 4", "4 >= x + z + 2z"));
        assertSameModel(small("x + 20 e1 - 3 d2 >= 1\nx <= 2"), "min x st a:x+2e1e1-3d2>=1 b:x<=2 end");
        assertEquals(
                List.of("row c1 >= -1", "row c2 <= 2", "row e <= 0", "bound x >= 0"),
                rows(read(small("0 >= -1\n-x <= 2\ne: <= 0"))));
        assertEquals(
                "MIN 0 | 0\nnonneg 2\n1 | -1\n1 | 0\n",
                describe(read("Minimize\n obj:\nSubject To\n x >= 1\nEnd").model()));
    }

    @Test
    void aKeywordMayBeAName() throws Exception {
        ModelFile file = read(
                "min\n bin + 2 end + st\nst\n bounds: gen - max >= 1\n sos >= 2\nbounds\n bin <= 4\n end free\nend");
        assertEquals(6, file.model().variables());
        assertTrue(rows(file).containsAll(List.of("row bounds >= 1", "row c2 >= 2", "bound bin <= 4")));
        assertFalse(rows(file).contains("bound end >= 0"));
    }

    @Test
    void integersNeedTheRelaxation() throws Exception {
        String mixed = small("Bounds\n b = 1\n c free\nGenerals\n x\nBinaries\n a b\n c");
        assertRefused(mixed, 8, "--relax");
        assertEquals(
                List.of("bound b = 1", "bound x >= 0", "bound c >= 0", "bound c <= 1", "bound a >= 0", "bound a <= 1"),
                rows(ModelFiles.read(file(mixed), RELAXED)));
    }

    @Test
    void warnsWhereTheFileMayMislead() throws Exception {
        ModelFile negative = read(small("bounds\n x <= -1"));
        assertEquals(List.of("bound x >= 0", "bound x <= -1"), rows(negative));
        assertWarns(negative, ":5: variable 'x' has a negative upper bound");
        assertWarns(read(small("x + 101 <= 1")), ":4: a number among the terms");
        assertWarns(read(small("x <= 1e20")), ":4: 'c1' has a bound of magnitude 1e20");
        assertWarns(read(small("\\* constant term = 2.5 *\\")), ":4: the objective's constant is only in this comment");
        assertWarns(read(small("") + "x >= 1"), ":6: the text after End");
    }

    @Test
    void refusesByName() throws Exception {
        assertRefused(small("q: x + [ x ^2 ] <= 1"), 4, "quadratic constraint");
        assertRefused(small("i: b = 1 -> x <= 1"), 4, "indicator constraint");
        assertRefused(small("Semi-Continuous\n x"), 4, "semi-continuous");
        assertRefused(small("SOS\n s1: S1:: x:1 y:2"), 4, "special ordered set");
        assertRefused(small("Lazy Constraints\n x <= 1"), 4, "lazy constraints");
        assertRefused(small("General Constraints\n g: x = MAX ( y , z )"), 4, "general constraint");
        assertRefused(small("PWLObj\n x: (0, 0) (1, 1)"), 4, "piecewise-linear");
        assertRefused("Minimize multi-objectives\n a: Priority=1\n x\nEnd", 1, "several objectives");
        assertRefused("max: 3x + 2y;\nc1: x + y <= 4;", 1, "lp_solve");
        assertRefused("// a comment\n" + Samples.JSON, 1, "not an SDPA");
        assertRefused(Files.writeString(folder.resolve("p.lp"), "/* Objective function */\nmin: x;"), 1, "lp_solve");
    }

    @Test
    void refusesWhatIsMalformed() throws Exception {
        assertRefused(small("x >= 2 + y\n - z <= 3"), 4, "a right-hand side is one number");
        assertRefused(small("2 101 + x >= 1"), 4, "starts with a digit");
        assertRefused(small("101 + 102 >= 1"), 4, "starts with a digit");
        assertRefused(small("x >= y"), 4, "expected a number, but found 'y'");
        assertRefused(small("x y >= 1"), 4, "but found 'y'");
        assertRefused(small("1,5 x >= 1"), 4, "'1,5' is not a number");
        assertRefused(small("1 <= x >= 0"), 4, "two relations");
        assertRefused(small("x + nan y >= 1"), 4, "expected a variable");
        assertRefused(small("x >= inf"), 4, "infinity");
        assertRefused("min\n x^2\nend", 2, "brackets");
        assertRefused("min\n [ x^3 ] / 2\nend", 2, "the exponent 2");
    }

    @Test
    void aFileCutAnywhereIsRefused() {
        for (int length = 0; length < CLEAN.strip().length(); length++) {
            String cut = CLEAN.substring(0, length);
            assertThrows(InputException.class, () -> read(cut), cut);
        }
    }
}
