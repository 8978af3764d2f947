package org.conecert.numerics.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.real.Arithmetic;
import org.junit.jupiter.api.Test;

class IntegerRelationsTest {
    private static Ratio root(int square) {
        return Arithmetic.withBits(256).of(square).sqrt().toRatio();
    }

    private static List<SparseVector> among(int bits, Ratio... numbers) {
        return IntegerRelations.among(new Ratio[][] {numbers}, bits, () -> {});
    }

    @Test
    void findsTheRelationThatThereIs() {
        List<SparseVector> found = among(200, Ratio.ONE, root(2), root(3), root(50).plus(Ratio.of(7, 3)));
        assertEquals(1, found.size());
        SparseVector relation = found.get(0).times(Ratio.of(found.get(0).get(0).signum()));
        assertEquals(SparseVector.of(Stream.of(7, 15, 0, -3).map(Ratio::of).toArray(Ratio[]::new)), relation);
    }

    @Test
    void inventsNoneAtAnyAccuracy() {
        for (int bits = 0; bits <= 240; bits += 8) {
            assertEquals(List.of(), among(bits, Ratio.ONE, root(2), root(3), root(5)));
        }
    }
}
