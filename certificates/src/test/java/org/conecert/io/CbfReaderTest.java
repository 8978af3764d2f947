package org.conecert.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import org.conecert.model.Block;
import org.conecert.model.Cone;
import org.conecert.model.Model;
import org.conecert.model.Ratio;
import org.junit.jupiter.api.Test;

class CbfReaderTest extends FileFixture {
    private static final String CLEAN = Samples.CBF;

    @Test
    void readsTheModel() throws Exception {
        assertEquals("""
                MAX 0.1 0 0 0 1 6 0 | 7
                nonneg 1, rsoc 2, psd 2, zero 1, nonneg 1, soc 2, psd 2
                0 -1 0 0 0 0 0 | 0
                0 0 1 0 0 0 0 | 0
                0 0 0 1 0 0 0 | 0
                0 0 0 0 1 0 0 | 0
                0 0 0 0 0 1 0 | 0
                0 0 0 0 0 0 1 | 0
                0 0 0 0 0 10 0 | 0
                0 -2 0 0 0 0 0 | 6
                0 0 0 0 0 0 0 | 1
                0 0 0 1 0 0 0 | 0
                0 0 0 0 0 0 0 | 0
                4 0 0 0 0 0 0 | 0
                0 0 0 0 0 0 0 | 8
                """, describe(read(CLEAN).model()));
    }

    @Test
    void readsDialects() throws Exception {
        assertSameModel(CLEAN, CLEAN.toLowerCase(Locale.ROOT));
        assertSameModel(CLEAN, CLEAN.replace("0 0 1 0 4", "0 0 0 1 4 # above the diagonal"));
        assertSameModel(CLEAN, CLEAN.replace("5 4\nL= 1", "5 5\nQ 0\nL= 1"));
    }

    @Test
    void refusesByName() throws Exception {
        assertRefused(CLEAN.replace("\nQ 2", "\nSVECPSD 3"), 22, "the cone 'SVECPSD' is not supported");

        assertRefused(CLEAN + "INT\n1\n0\n", 50, "--relax");
        assertEquals(
                7, ModelFiles.read(file(CLEAN + "INT\n1\n0\n"), RELAXED).model().variables());
    }

    @Test
    void refusesWhatIsMalformed() throws Exception {
        assertRefused(CLEAN.replace("4 3\n", "5 3\n"), 10, "add up to 4");
        assertRefused(CLEAN.replace("4 3 1", "5 3 1"), 39, "constraint 5 is out of range");
        assertRefused(CLEAN.replace("4 3 1", "2 1 1"), 39, "repeated");
        assertRefused(CLEAN.replace("QR 2", "QR 1"), 13, "at least 2");
        assertRefused(CLEAN + "0 0 0 1\n", 50, "more lines than it announces");
        assertRefused(CLEAN.replace("DCOORD\n1", "DCOORD\n200000000"), 49, "cut short");
        assertRefused("VER\n3\nOBJSENSE\nMIN\n", 4, "cut short");
        assertWarns(read(CLEAN.substring(0, CLEAN.indexOf("HCOORD"))), "may be cut short");
    }

    @Test
    void ofASequenceOnlyTheFirstProblemIsRead() throws Exception {
        String sequence = CLEAN + "CHANGE\nOBJACOORD\n1\n0 5\n";
        assertSameModel(CLEAN, sequence);
        assertWarns(read(sequence), ":50: the file holds a sequence of problems (CHANGE)");
    }

    @Test
    void readsExponentialAndPowerCones() throws Exception {
        String text = Samples.NONSYMMETRIC_CBF;
        Model model = read(text).model();
        assertEquals(
                List.of(
                        new Block(Cone.POW, 3, List.of(Ratio.of(3, 10), Ratio.of(7, 10))),
                        new Block(Cone.EXP, 3),
                        new Block(Cone.EXP_DUAL, 3),
                        new Block(Cone.POW_DUAL, 4, List.of(Ratio.ONE, Ratio.of(2)))),
                model.blocks());
        assertEquals(Ratio.of(2), model.column(0).get(3));
        assertEquals(Ratio.of(-1), model.column(2).get(12));

        assertRefused(text.replace("EXP 3", "EXP 6"), 22, "has size 3");
        assertRefused(text.replace("@0:POW*", "@1:POW*"), 24, "entry 1 of POW*CONES");
        assertRefused(text.replace("POW* 4", "POW* 1"), 24, "2 weights");
        assertRefused(text.replace("0.3", "0"), 8, "must be positive");
        assertRefused(text.replace("2 3\n", "2 4\n"), 4, "announces 4 weights");
    }
}
