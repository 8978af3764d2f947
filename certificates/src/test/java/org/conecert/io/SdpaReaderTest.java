package org.conecert.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.conecert.model.Model;
import org.conecert.model.Numbers;
import org.conecert.model.Ratio;
import org.conecert.model.Reading;
import org.junit.jupiter.api.Test;

class SdpaReaderTest extends FileFixture {
    private static final String CLEAN = Samples.SDPA;

    @Test
    void readsTheModel() throws Exception {
        ModelFile file = read(CLEAN);
        assertEquals("""
                MIN 1.5 -1 | 0
                psd 2, nonneg 2
                1 0 | 0
                0 0 | -0.1
                0 1 | 0
                0.25 0 | 0
                0 -1 | 4
                """, describe(file.model()));
        assertEquals(Format.SDPA, file.format());
        assertEquals(List.of(), file.warnings());
    }

    @Test
    void readsDialects() throws Exception {
        assertSameModel(CLEAN, CLEAN.replace("2 -2\n1.5 -1", "(2, -2) = bLOCKsTRUCT\n{+1.5,-1.}"));
        assertSameModel(CLEAN, CLEAN.replace("1.5 -1", "1.5\n-1").replace("2 = mDIM", "2=mDIM"));
        assertSameModel(CLEAN, CLEAN.replace("0 1 1 2 0.1", "0,1,2,1,1D-1 * below the diagonal"));
        assertSameModel(CLEAN, CLEAN.replace("2 1 2 2 1", "2.0 1.0 2e0 2 1"));
        assertSameModel(CLEAN, CLEAN.replace("2 = nBLOCK\n2 -2", "3\n2 -2 0"));
    }

    @Test
    void binary64TakesTheNearestDouble() throws Exception {
        Reading reading = new Reading(Numbers.BINARY64, false);
        Model model = ModelFiles.read(file(CLEAN), reading).model();
        assertEquals(Ratio.of(-3602879701896397L, 1L << 55), model.b().get(1));
        assertEquals(reading, model.reading());
        Path huge = file(CLEAN.replace("0.1", "1e400"));
        assertMessage(assertThrows(InputException.class, () -> ModelFiles.read(huge, reading)), huge, 6, "binary64");
    }

    @Test
    void refusesBadEntries() throws Exception {
        assertRefused(CLEAN + "0 1 2 1 0.1", 12, "repeated");
        assertRefused(CLEAN + "3 1 1 1 1", 12, "matrix 3 is out of range");
        assertRefused(CLEAN + "1 3 1 1 1", 12, "block 3 is out of range");
        assertRefused(CLEAN + "1 1 0 1 1", 12, "row 0 is out of range");
        assertRefused(CLEAN + "1 2 1 2 1", 12, "off the diagonal");
        assertRefused(CLEAN + "1 1 1.5 2 1", 12, "whole number");
        assertRefused(CLEAN + "1 1 1 2 0,5", 12, "not a decimal point");
        assertRefused(CLEAN + "1 1 1 2 NaN", 12, "'NaN' is not a number");
        assertRefused(CLEAN.replace("1.5 -1", "1.5"), 6, "expected 2 objective coefficients");
    }

    @Test
    void noticesACut() throws Exception {
        assertRefused(CLEAN + "1 1 1", 12, "cut short");
        assertRefused("2\n1\n3\n1", 4, "cut short");
        assertRefused("2\n1\n3\n1 1\n", 4, "cut short");
        assertWarns(read(CLEAN.substring(0, CLEAN.indexOf("2 1 2 2 1"))), "may be cut short");
    }

    @Test
    void extensionsAreNotComments() throws Exception {
        String integer = CLEAN + "*INTEGER\n*1\n";
        assertRefused(integer, 12, "--relax");
        assertEquals(2, ModelFiles.read(file(integer), RELAXED).model().variables());
        assertRefused(CLEAN + "*RANK1\n*1\n", 12, "rank-one");
    }

    @Test
    void refusesAnIndicatorByName() throws Exception {
        assertRefused(Samples.SDPA + "-3 2 1 1 1\n", 12, "indicator constraints");
    }
}
