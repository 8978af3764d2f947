package org.conecert.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MpsReaderTest extends FileFixture {
    private static final String CLEAN = Samples.MPS;
    private static final String FREE = CLEAN.replaceAll(" +", " ");

    private static List<String> rows(ModelFile file) {
        return IntStream.range(0, file.model().rows())
                .mapToObj(file.model()::rowName)
                .toList();
    }

    /** One free row r and one column x, followed by these sections. */
    private static String small(char type, String sections) {
        return "ROWS\n N c\n " + type + " r\nCOLUMNS\n x r 1\n" + sections + "\nENDATA\n";
    }

    @Test
    void readsTheModel() throws Exception {
        ModelFile file = read(CLEAN);
        assertEquals("""
                MAX 0.1 0 -1 | -2.5
                zero 2, nonneg 4
                0 2 0 | 0
                0 0 1 | -5
                -1 0 -3 | 4
                0 1 0 | -1
                0 -1 0 | 3
                1 0 0 | 0
                """, describe(file.model()));
        assertEquals(
                List.of("row R2 = 0", "bound Z = 5", "row LIM1 <= 4", "row BAND >= 1", "row BAND <= 3", "bound X >= 0"),
                rows(file));
        assertEquals("Y", file.model().variableName(1));
        assertEquals(List.of(), file.warnings());
    }

    @Test
    void readsFreeDialects() throws Exception {
        assertSameModel(CLEAN, FREE);
        assertSameModel(CLEAN, FREE.toLowerCase(Locale.ROOT));
        assertSameModel(CLEAN, FREE.replace("\n ", "\n"));
        assertSameModel(CLEAN, FREE.replace("\n", "\n  "));
        assertSameModel(CLEAN, FREE.replace("OBJSENSE\n MAX", "OBJSENSE MAXIMIZE\nOBJNAME COST"));
        assertSameModel(CLEAN, "OBJSENSE\n MAX\n" + FREE.replace("OBJSENSE\n MAX\n", ""));
        assertSameModel(CLEAN, FREE.replace(" RHS ", " ").replace(" RNG ", " ").replace(" BND ", " "));
        assertSameModel(CLEAN, FREE.replace("SPARE 9", "SPARE 9 $ a remark"));
    }

    @Test
    void readsFixedDialects() throws Exception {
        String spaced = CLEAN.replace("LIM1", "L M1").replace("X    ", "X R2 ").replace(" RHS  ", " RHS 1");
        assertSameModel(CLEAN, spaced.replace("FX R2 ", "FX    "));
        assertEquals("X R2", read(spaced).model().variableName(0));
        assertSameModel(
                CLEAN, CLEAN.replace("X         SPARE", "          SPARE").replace("BND", "   "));
    }

    @Test
    void rangesFollowTheRowsType() throws Exception {
        String sections = "RHS\n s r 5\nBOUNDS\n FR b x\nRANGES\n s r ";
        assertEquals(List.of("row r >= 5", "row r <= 7"), rows(read(small('E', sections + "2"))));
        assertEquals(List.of("row r >= 3", "row r <= 5"), rows(read(small('E', sections + "-2"))));
        assertEquals(List.of("row r >= 3", "row r <= 5"), rows(read(small('L', sections + "2"))));
        assertEquals(List.of("row r = 5"), rows(read(small('G', sections + "0"))));
        assertEquals(List.of("row r <= 5"), rows(read(small('L', sections + "1e30"))));
    }

    @Test
    void boundsMayBeInfinite() throws Exception {
        assertEquals(List.of(), rows(read(small('L', "RHS\n s r 1e30\nBOUNDS\n LO b x -1e30\n UP b x Inf"))));
        assertEquals(List.of("bound x <= 9e29"), rows(read(small('N', "BOUNDS\n MI b x\n UP b x 9e29"))));
        assertRefused(small('N', "BOUNDS\n LO b x 1e30"), 7, "infinity");
    }

    @Test
    void warnsWhereSolversDisagree() throws Exception {
        ModelFile negative = read(small('N', "BOUNDS\n UP b x -1"));
        assertEquals(List.of("bound x <= -1"), rows(negative));
        assertWarns(negative, ":7: column 'x' has a negative upper bound");
        assertEquals(List.of("bound x >= 0", "bound x <= -1"), rows(read(small('N', "BOUNDS\n UP b x -1\n LO b x 0"))));
        ModelFile twoSets = read(small('E', "RHS\n s r 1\n t r 2"));
        assertEquals("row r = 1", twoSets.model().rowName(0));
        assertWarns(twoSets, "'t' is ignored");
        assertWarns(read(small('N', "BOUNDS\n UP b x 1\n UP b x 2")), "replaces");
        assertWarns(read("*SENSE:Maximize\n" + small('E', "")), "only a comment");
    }

    @Test
    void integersNeedTheRelaxation() throws Exception {
        String marked = small('N', " m 'MARKER' 'INTORG'\n y c 1\n m 'MARKER' 'INTEND'");
        assertRefused(marked, 7, "--relax");
        assertWarns(ModelFiles.read(file(marked), RELAXED), "'y' has no bounds");
        String binary = small('N', "BOUNDS\n BV b x");
        assertRefused(binary, 7, "--relax");
        assertEquals(List.of("bound x >= 0", "bound x <= 1"), rows(ModelFiles.read(file(binary), RELAXED)));
    }

    @Test
    void refusesByName() throws Exception {
        assertRefused(small('E', "QSECTION r\n x x 1"), 6, "quadratic constraint");
        assertRefused(small('E', "") + "NAME q\nQCMATRIX r\n x x 1\nENDATA", 9, "quadratic constraint");
        assertRefused(small('E', "QCMATRIX r\n x x 1"), 6, "quadratic constraint");
        assertRefused(small('E', "SOS\n S1 s"), 6, "special ordered set");
        assertRefused(small('E', " S1 s 'MARKER' 'SOSORG'"), 6, "special ordered set");
        assertRefused(small('E', "BOUNDS\n SC b x 1"), 7, "semi-continuous");
        assertRefused("OBJNAME r\n" + small('N', ""), 1, "first N row");
    }

    @Test
    void refusesWhatIsMalformed() throws Exception {
        assertRefused(CLEAN.replace("ENDATA", ""), 23, "cut short");
        assertRefused(small('E', " x r 2"), 6, "repeated");
        assertRefused(small('E', " x q two"), 6, "'two' is not a number");
        assertRefused(small('E', " y r 1,5"), 6, "'1,5' is not a number");

        assertRefused(small('E', "BOUNDS\n UP b x"), 7, "a line of BOUNDS holds");
        assertRefused(small('E', "RHS\n s r 1 r 2"), 7, "second value");
    }

    @Test
    void undeclaredNamesAreReadAsHighsReadsThem() throws Exception {
        String stray = small('E', " x q 2\nRHS\n s q 1");
        assertSameModel(small('E', ""), stray);
        assertWarns(read(stray), ":6: row 'q' is not in ROWS");
        ModelFile lonely = read(small('N', "BOUNDS\n UP b y 4"));
        assertEquals(List.of("bound x >= 0", "bound y >= 0", "bound y <= 4"), rows(lonely));
        assertEquals(List.of(), lonely.warnings());
    }

    @Test
    void aBoundThatHighsTakesForInfinityIsFiniteWithAWarning() throws Exception {
        ModelFile huge = read(small('N', "BOUNDS\n UP b x 1e20"));
        assertEquals(List.of("bound x >= 0", "bound x <= 1e20"), rows(huge));
        assertWarns(huge, ":7: 'x' has a bound of magnitude 1e20");
        assertWarns(read(small('G', "RHS\n s r -2e25")), "HiGHS");
        assertEquals(List.of(), read(small('N', "BOUNDS\n UP b x 9.9e19")).warnings());
    }

    @Test
    void aFixedReadingThatSplitsANumberIsNoRival() throws Exception {
        ModelFile file = read("ROWS\n N  COST\n G  R1\nCOLUMNS\n    X         COST      1   R1   2\nENDATA");
        assertEquals("MIN 1 | 0\nnonneg 2\n2 | 0\n1 | 0\n", describe(file.model()));
        assertEquals(List.of(), file.warnings());
    }

    @Test
    void readsAQuadraticObjectiveInEachOfItsForms() throws Exception {
        assertSameModel(Samples.LP, Samples.QPS);
        String whole = "QMATRIX\n X X -2\n X Z 0.5\n Z X 0.5\n Z Z -4\nENDATA";
        for (String variant : List.of(
                Samples.QPS.replace("QUADOBJ", "QSECTION      COST"),
                CLEAN.replace("ENDATA", "QUADOBJ\n X X -2\n Z X 0.5\n Z Z -4\nENDATA"),
                CLEAN.replace("ENDATA", whole),
                CLEAN + "NAME second deck\n" + whole,
                Samples.QPS.replace("Z  ", "Z 1"))) {
            assertSameModel(Samples.LP, variant);
            assertEquals(List.of(), read(variant).warnings());
        }
    }

    @Test
    void refusesAQuadraticSectionThatMayBeMeantTheOtherWay() throws Exception {
        assertRefused(small('E', "QUADOBJ\n x y 1\n y x 1"), 8, "one triangle");
        assertRefused(small('E', "QMATRIX\n x y 1\n x x 1"), 7, "no mirror image");
        assertRefused(small('E', "QMATRIX\n x y 1\n y x 2"), 8, "symmetric");
        assertRefused(small('E', "QMATRIX\n x x 1\nQUADOBJ\n x x 1"), 8, "second section");
        assertRefused(small('E', "") + "QMATRIX\n x x 1\n", 9, "cut short");
    }
}
