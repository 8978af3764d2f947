package org.conecert.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ModelTest {
    @Test
    void semidefiniteRowsRunDownEachColumnOfTheUpperTriangle() {
        assertArrayEquals(
                new int[] {0, 0, 1, 0, 1, 2},
                IntStream.range(0, 6).map(Block::entryRow).toArray());
        for (int j = 0; j < 65_535; j++) {
            assertEquals(j, Block.entryColumn(Block.entry(0, j)));
            assertEquals(j, Block.entryColumn(Block.entry(j, j)));
            assertEquals(j / 2, Block.entryRow(Block.entry(j, j / 2)));
        }
    }

    @Test
    void blocksOfImpossibleSizesAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> new Block(Cone.NONNEG, 0));
        assertThrows(IllegalArgumentException.class, () -> new Block(Cone.RSOC, 1));
        assertThrows(IllegalArgumentException.class, () -> new Block(Cone.PSD, 65_536));
        assertEquals(2_147_450_880, new Block(Cone.PSD, 65_535).rows());
    }

    @Test
    void blocksTakeTheNextRows() {
        Model.Builder builder = Model.builder();
        assertEquals(0, builder.addBlock(Cone.ZERO, 1));
        assertEquals(1, builder.addBlock(Cone.PSD, 2));
        assertEquals(4, builder.addBlock(Cone.SOC, 2));
        Model model = builder.build();
        assertArrayEquals(
                new int[] {0, 1, 1, 1, 2, 2},
                IntStream.range(0, model.rows()).map(model::blockOf).toArray());
        assertThrows(IndexOutOfBoundsException.class, () -> model.blockOf(6));
    }

    @Test
    void repeatedEntriesAddUpAndABuiltModelStaysAsItIs() {
        Model.Builder builder = Model.builder();
        builder.addVariables(2);
        builder.addBlock(Cone.NONNEG, 2);
        builder.a(1, 0, Ratio.ONE).a(0, 0, Ratio.of(1, 2)).a(1, 0, Ratio.of(-1)).a(0, 0, Ratio.of(1, 3));
        Model model = builder.c0(Ratio.ONE).c0(Ratio.ONE).build();
        builder.a(1, 0, Ratio.ONE).rowName(0, "late");
        assertEquals(SparseVector.of(Ratio.of(5, 6), Ratio.ZERO), model.column(0));
        assertEquals(SparseVector.zero(2), model.column(1));
        assertEquals(Ratio.of(2), model.c0());
        assertEquals("", model.rowName(0));
        assertThrows(IndexOutOfBoundsException.class, () -> builder.a(2, 0, Ratio.ONE));
        assertThrows(IndexOutOfBoundsException.class, () -> builder.c(2, Ratio.ONE));
    }

    @Test
    void aSparseVectorKeepsItsNonZerosInOrder() {
        SparseVector vector = SparseVector.builder()
                .add(3, Ratio.of(2, 4))
                .add(0, Ratio.ZERO)
                .add(1, Ratio.ONE)
                .build(4);
        assertEquals("{1: 1, 3: 1/2} of 4", vector.toString());
        assertEquals(Ratio.ZERO, vector.get(2));
        assertEquals(SparseVector.of(Ratio.ZERO, Ratio.of(2), Ratio.ZERO, Ratio.ONE), vector.times(Ratio.of(2)));
        assertEquals(0, vector.times(Ratio.ZERO).nonZeros());
        assertNotEquals(SparseVector.zero(3), SparseVector.zero(4));
        assertThrows(
                IllegalArgumentException.class,
                () -> SparseVector.builder().add(4, Ratio.ONE).build(4));
        assertThrows(
                IllegalArgumentException.class, () -> SparseVector.builder().add(-1, Ratio.ONE));
    }

    @Test
    void aDiagonalAddsToOtherEntriesAndSurvivesACopy() {
        Model.Builder builder = Model.builder();
        builder.addVariables(4);
        builder.addBlock(Cone.NONNEG, 3);
        builder.diagonal(1, 1, 2, Ratio.of(5)).a(0, 1, Ratio.ONE).a(1, 1, Ratio.ONE);
        for (Model model : List.of(builder.build(), builder.build().toBuilder().build())) {
            assertEquals(SparseVector.zero(3), model.column(0));
            assertEquals(SparseVector.of(Ratio.ONE, Ratio.of(6), Ratio.ZERO), model.column(1));
            assertEquals(SparseVector.of(Ratio.ZERO, Ratio.ZERO, Ratio.of(5)), model.column(2));
            assertEquals(SparseVector.zero(3), model.column(3));
        }
        assertThrows(IllegalArgumentException.class, () -> builder.diagonal(0, 0, 2, Ratio.ONE));
        assertThrows(IllegalArgumentException.class, () -> builder.diagonal(0, 2, 2, Ratio.ONE));
        assertThrows(IndexOutOfBoundsException.class, () -> builder.diagonal(3, 3, 1, Ratio.ONE));
        assertEquals(
                Ratio.ONE,
                builder.diagonal(0, 3, 1, Ratio.ONE)
                        .diagonal(0, 0, 1, Ratio.ONE)
                        .build()
                        .column(3)
                        .get(0));
    }
}
