package org.conecert.search.problem;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.conecert.certificate.Side;
import org.conecert.model.Ratio;
import org.conecert.model.SparseVector;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Reals;
import org.conecert.program.Program;
import org.conecert.search.Samples;
import org.conecert.search.newton.ScaledSpace;
import org.junit.jupiter.api.Test;

class FloatProgramTest {
    private final Program exact = Samples.program(Samples.MIXED, 5, 1);
    private final FloatProgram program = new FloatProgram(exact, false);

    @Test
    void equationsComeFirstThenTheOrthantThenEachCurvedBlock() {
        assertEquals(
                List.of(0, 2, 6, 10, 19),
                program.parts.stream().map(FloatProgram.Part::start).toList());
        assertEquals(22, program.layout.length);
        assertEquals(4 + 1 + 3 + 1, program.degree);
        assertEquals(0, program.layout.place(4));
        assertFalse(program.layout.polyhedral());
    }

    @Test
    void thePlainDotProductIsTheProgramsInnerProduct() {
        SparseVector y = Samples.entries(exact.rows(), new Random(2));
        FloatProgram fine = program.in(Arithmetic.withBits(256));
        Reals stored = fine.layout.unpack(y, fine.arithmetic);
        for (int j = 0; j < exact.variables(); j++) {
            Samples.assertClose(
                    fine.arithmetic.of(
                            Program.dot(exact.weighted(exact.columns().get(j)), y.toArray())),
                    fine.a.transposeTimes(stored).get(j));
        }
        double[] byRows =
                Arrays.stream(y.toArray()).mapToDouble(Ratio::toDouble).toArray();
        assertArrayEquals(byRows, fine.layout.pack(stored).toDoubles(), 1e-15);
        assertArrayEquals(byRows, fine.layout.pack(stored.toDoubles()), 1e-15);
    }

    @Test
    void theCentreIsCentralForMuOne() {
        ScaledSpace space = ScaledSpace.at(program, program.centre(Side.DUAL), program.centre(Side.PRIMAL));
        assertEquals(1, space.mu(), 1e-12);
        assertEquals(1, space.centrality(), 1e-12);
    }

    @Test
    void rowScalesUndoTheUnitsOfRowsAndIgnoreThoseOfColumns() {
        long[][] columns = {{1000, 0, 2, 0}, {0, 0, 8, 0}, {0, 50, 0, 0}};
        FloatProgram linear = new FloatProgram(Samples.linear(columns, new long[4], new long[3]), false);
        assertArrayEquals(new double[] {1e-3, 0.02, 0.125, 1}, linear.rowScale, 1e-15);
        // The second row is small beside the first in both columns, until each column is brought to size 1.
        long[][] uneven = {{1, 0}, {1, 1}, {100, 1}};
        double[] scale = new FloatProgram(Samples.linear(uneven, new long[2], new long[3]), false).rowScale;
        assertArrayEquals(new double[] {0.01, 1}, scale, 1e-15);
    }

    @Test
    void aCurvedBlockHasOneScale() {
        for (FloatProgram.Part part : program.parts.subList(2, 5)) {
            assertEquals(
                    1,
                    Arrays.stream(program.rowScale, part.start(), part.start() + part.length())
                            .distinct()
                            .count());
        }
        assertNotEquals(program.rowScale[6], program.rowScale[10]);
    }
}
