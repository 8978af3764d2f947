package org.conecert.audit.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.conecert.generate.ConeChoice;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditedConesTest {
    private static Ratio[] vector(String entries) {
        return Stream.of(entries.split(" ", -1)).map(Ratio::parse).toArray(Ratio[]::new);
    }

    /** The last column is the length of the shortest move, or of that along the centre where no projection is made. */
    @ParameterizedTest
    @CsvSource({
        "NONNEG, 3, 1 -0.001 -0.001, 0.001, 0.001415",
        "SOC, 3, 4.999 3 4, 0.001, 0.000708",
        "RSOC, 3, 1 -0.001 0, 0.001415, 0.001",
        "PSD, 3, 1 0 -0.001 0 0 1, 0.001, 0.001",
        "HERM, 2, 1 0 1.001 1, 0.001, 0.001415",
        "EXP, 3, 0.997 1 0, 0.003, 0.0052",
        "POW, 3, 1 1 1.001, 0.001, 0.001415"
    })
    void aVectorOutsideIsMeasuredAndMovedInByLittleMoreThanItMust(
            ConeChoice choice, int size, String entries, double distance, double move) {
        AuditedCone cone = AuditedCones.of(choice.block(size));
        Ratio[] outside = vector(entries);
        assertEquals(distance, cone.distance(outside).toDouble(), distance / 50);
        Ratio[] inside = cone.inside(outside);
        assertEquals(Ratio.ZERO, cone.distance(inside));
        SparseVector change = SparseVector.of(IntStream.range(0, inside.length)
                .mapToObj(i -> inside[i].minus(outside[i]))
                .toArray(Ratio[]::new));
        assertEquals(move, ModelAlgebra.norm(change).toDouble(), move / 20);
    }
}
