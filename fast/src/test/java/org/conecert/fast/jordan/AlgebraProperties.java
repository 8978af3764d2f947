package org.conecert.fast.jordan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.conecert.model.Block;
import org.conecert.model.Cone;

class AlgebraProperties {
    private static final double TOLERANCE = 1e-11;

    private static Algebra algebra(Random random) {
        List<Block> blocks = new ArrayList<>();
        for (int k = random.nextInt(3); k >= 0; k--) {
            Cone cone = List.of(Cone.NONNEG, Cone.SOC, Cone.RSOC, Cone.PSD, Cone.HERM)
                    .get(random.nextInt(5));
            blocks.add(new Block(cone, random.nextInt(5) + (cone == Cone.RSOC ? 2 : 1)));
        }
        return Algebra.of(blocks);
    }

    private static double[] element(Algebra algebra, Random random) {
        return random.doubles(algebra.dimension(), -1, 1).toArray();
    }

    @Property(tries = 200, seed = "1")
    void theProductIsJordanAndItsTraceIsTheDotProduct(@ForAll long seed) {
        Random random = new Random(seed);
        Algebra v = algebra(random);
        double[] x = element(v, random);
        double[] y = element(v, random);
        double[] square = v.multiply(x, x);
        assertArrayEquals(x, v.multiply(v.identity(), x), TOLERANCE);
        assertArrayEquals(v.multiply(x, y), v.multiply(y, x), TOLERANCE);
        assertArrayEquals(v.multiply(x, v.multiply(square, y)), v.multiply(square, v.multiply(x, y)), TOLERANCE);
        assertEquals(
                Vectors.dot(x, y),
                Arrays.stream(v.eigenvalues(v.multiply(x, y))).sum(),
                TOLERANCE);
        assertArrayEquals(x, v.fromPlain(v.toPlain(x)), TOLERANCE);
    }

    @Property(tries = 200, seed = "2")
    void aFrameIsOfPrimitiveIdempotentsAndRebuildsItsElement(@ForAll long seed, @ForAll boolean repeated) {
        Random random = new Random(seed);
        Algebra v = algebra(random);
        double[] x = repeated ? v.identity() : element(v, random);
        double[] y = element(v, random);
        Frame frame = v.decompose(x);
        double[] rebuilt = new double[x.length];
        frame.compose(frame.values(), rebuilt);
        assertArrayEquals(x, rebuilt, TOLERANCE);
        double[] pairings = new double[v.rank()];
        frame.pairings(y, pairings);
        for (int i = 0; i < v.rank(); i++) {
            double[] c = frame.idempotent(i, x.length);
            assertArrayEquals(c, v.multiply(c, c), TOLERANCE);
            assertEquals(1, v.trace(c), TOLERANCE);
            assertEquals(Vectors.dot(c, y), pairings[i], TOLERANCE);
        }
    }

    @Property(tries = 200, seed = "3")
    void scalingsAreQuadraticMaps(@ForAll long seed) {
        Random random = new Random(seed);
        Algebra v = algebra(random);
        Frame frame = v.decompose(element(v, random));
        double[] x = element(v, random);
        double[] stretches = random.doubles(v.rank(), 0.1, 4).toArray();
        double[] root = new double[x.length];
        frame.compose(Arrays.stream(stretches).map(Math::sqrt).toArray(), root);
        assertIsQuadraticMap(v, root, frame.scaling(stretches), x);

        int i = random.nextInt(v.rank());
        double s = stretches[i];
        double[] dilated = v.identity();
        Vectors.add(Math.sqrt(s) - 1, frame.idempotent(i, x.length), dilated);
        Dilation dilation = frame.dilation(i, s);
        assertIsQuadraticMap(v, dilated, dilation, x);
        double[] parts = dilation.peirce(x, 0);
        double growth = (s * s - 1) * parts[0] * parts[0] + (s - 1) * Vectors.dot(parts, parts, 1);
        assertEquals(Vectors.dot(x, x) + growth, Math.pow(Vectors.norm(dilation.apply(x)), 2), TOLERANCE);
    }

    private static void assertIsQuadraticMap(Algebra v, double[] of, QuadraticMap map, double[] x) {
        double[] expected = v.multiply(of, v.multiply(of, x));
        Vectors.blend(2, expected, -1, v.multiply(v.multiply(of, of), x));
        assertArrayEquals(expected, map.apply(x), TOLERANCE);
        assertArrayEquals(x, map.inverse().apply(expected), TOLERANCE);
    }

    @Property(tries = 200, seed = "4")
    void theSmoothedVertexMinimizesOverTheSpectraplex(@ForAll long seed) {
        Random random = new Random(seed);
        Algebra v = algebra(random);
        double[] x = element(v, random);
        double mu = Math.pow(10, 2 - random.nextInt(14));
        double[] u = new double[x.length];
        new Spectraplex(v).smoothed(v.decompose(x), mu, u);
        assertEquals(1, v.trace(u), TOLERANCE);
        assertTrue(v.leastEigenvalue(u) > -TOLERANCE);
        double[] gradient = x.clone();
        Vectors.add(mu, u, gradient);
        Vectors.add(-mu, Spectraplex.centre(v), gradient);
        assertEquals(v.leastEigenvalue(gradient), Vectors.dot(gradient, u), TOLERANCE);
    }
}
