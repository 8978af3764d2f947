package org.conecert.numerics.dense;

import static org.conecert.numerics.real.Exact.assertNear;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.conecert.numerics.real.Arithmetic;
import org.conecert.numerics.real.Exact;
import org.conecert.numerics.real.Real;
import org.conecert.numerics.real.Reals;
import org.conecert.numerics.threads.Cancellation;
import org.conecert.numerics.threads.Parallel;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MatrixTest {
    private static final String ALL = "org.conecert.numerics.real.Exact#arithmetics";
    private final Random random = new Random(1);

    @BeforeEach
    void chooseKernels() {
        Exact.useBlas(false);
    }

    @AfterAll
    static void restoreKernels() {
        Exact.useBlas(true);
        Parallel.threads(1);
    }

    private static int[] orders(Arithmetic arithmetic) {
        return arithmetic.bits() == 53
                ? new int[] {0, 1, 2, 3, 9, 33, 150, 300}
                : arithmetic.bits() == 106 ? new int[] {0, 1, 2, 3, 9, 70} : new int[] {0, 1, 2, 3, 11};
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void productsAgreeWithExactOnes(Arithmetic arithmetic) {
        for (int n : orders(arithmetic)) {
            Matrix a = Exact.matrix(arithmetic, n + 2, n, random);
            Matrix b = Exact.matrix(arithmetic, n + 1, n, random);
            Matrix product = a.timesTranspose(b);
            for (int trial = 0; trial < 20; trial++) {
                int i = random.nextInt(n + 2);
                int j = random.nextInt(n + 1);
                assertNear(Exact.dot(a.row(i), b.row(j)), product.get(i, j), 16 * n);
            }
            assertNear(product.entries(), a.times(b.transpose()).entries(), 16 * n);
            assertNear(
                    product.entries(),
                    a.transpose().transposeTimes(b.transpose()).entries(),
                    16 * n);
            assertNear(a.timesTranspose(a.copy()).entries(), a.gram().entries(), 32 * n);
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aSparseProductIsTheProduct(Arithmetic arithmetic) {
        int n = 40;
        Matrix a = Matrix.zeros(arithmetic, n + 1, n);
        Matrix b = Exact.matrix(arithmetic, n, 3, random);
        for (int added = 0; added < n * n; added += 1 + added) {
            assertNear(a.times(b).entries(), a.sparseTimes(b).entries(), 16 * n);
            for (int k = 0; k <= added; k++) {
                a.set(random.nextInt(n + 1), random.nextInt(n), arithmetic.of(random.nextDouble()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aRootInvertsAndMeasuresAgainstItsMatrix(Arithmetic arithmetic) {
        for (int n : orders(arithmetic)) {
            if (n == 0) {
                continue;
            }
            Matrix a = Exact.matrix(arithmetic, n, 3 * n + 5, random).gram();
            CholeskyFactor root = CholeskyFactor.of(a);
            assertNear(a.entries(), a.congruence(root.inverse()).entries(), 256 * n * n);
            // L diag(−3, 1, 2, …) Lᵀ has those eigenvalues relative to L Lᵀ.
            Matrix values = Matrix.zeros(arithmetic, n, n);
            for (int i = 0; i < n; i++) {
                values.set(i, i, arithmetic.of(i == 0 ? -3 : i % 7));
            }
            assertEquals(-3, root.leastRelative(a.cholesky().congruence(values)), 0.01);
            a.set(n - 1, n - 1, arithmetic.of(0));
            assertNull(CholeskyFactor.of(a));
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void congruencesAreExactlySymmetric(Arithmetic arithmetic) {
        for (int n : orders(arithmetic)) {
            Matrix s = Exact.matrix(arithmetic, n, n, random).symmetrize();
            assertNear(s.entries(), s.transpose().entries(), 0);
            Matrix lower = Exact.matrix(arithmetic, n, 2 * n, random).gram().cholesky();
            for (Matrix a : new Matrix[] {Exact.matrix(arithmetic, n + 1, n, random), lower}) {
                Reals expected = a.times(s).timesTranspose(a).entries();
                for (Matrix actual :
                        new Matrix[] {a.congruence(s), a.transpose().transposeCongruence(s)}) {
                    assertNear(expected, actual.entries(), 64 * n * n);
                    assertNear(actual.entries(), actual.transpose().entries(), 0);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void choleskyFactorsWhatIsDefiniteAndNothingElse(Arithmetic arithmetic) {
        for (int n : orders(arithmetic)) {
            Matrix a = Exact.matrix(arithmetic, n, 2 * n, random).gram();
            Matrix lower = a.cholesky();
            assertNear(a.entries(), lower.gram().entries(), 64 * n);
            for (int i = 0; i < n; i++) {
                assertEquals(0, lower.row(i).slice(i + 1, n - i - 1).maxAbs());
            }
            if (n > 0) {
                Real last = lower.get(n - 1, n - 1);
                a.add(n - 1, n - 1, last.times(last).times(-1.001));
                assertNull(a.cholesky());
            }
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void eigenvectorsAreOrthonormalAndRebuildTheMatrix(Arithmetic arithmetic) {
        for (int n : orders(arithmetic)) {
            Matrix identity = Matrix.zeros(arithmetic, n, n);
            for (int i = 0; i < n; i++) {
                identity.set(i, i, arithmetic.of(1));
            }
            Matrix general = Exact.matrix(arithmetic, n, n, random).symmetrize();
            Matrix singular = Exact.matrix(arithmetic, n, 2, random).gram();
            for (Matrix a : new Matrix[] {general, singular, identity, Matrix.zeros(arithmetic, n, n)}) {
                Eigen eigen = a.eigen();
                Matrix q = eigen.vectors();
                assertNear(identity.entries(), q.gram().entries(), 100 * n);
                assertNear(
                        a.entries(),
                        q.copy().scaleColumns(eigen.values()).timesTranspose(q).entries(),
                        200 * n);
                for (int i = 1; i < n; i++) {
                    assertTrue(
                            eigen.values().get(i - 1).compareTo(eigen.values().get(i)) <= 0);
                }
                if (n > 0) {
                    double least = eigen.values().getDouble(0);
                    double estimate = a.leastEigenvalue();
                    assertTrue(
                            estimate <= least + 1e-12 && estimate >= least - 2e-3 * Math.abs(least) - 1e-12,
                            estimate + " for " + least);
                }
            }
        }
    }

    @Test
    void productsSpanSeveralTiles() {
        for (Arithmetic arithmetic : new Arithmetic[] {Arithmetic.DOUBLE, Arithmetic.DOUBLE_DOUBLE}) {
            for (int[] shape : new int[][] {{1100, 5}, {30, 1100}}) {
                Matrix a = Matrix.zeros(arithmetic, shape[0], shape[1]);
                for (int k = 0; k < a.entries().size(); k++) {
                    a.entries().set(k, random.nextInt(9));
                }
                for (Matrix product : new Matrix[] {a.gram(), a.timesTranspose(a.copy())}) {
                    for (int trial = 0; trial < 3000; trial++) {
                        int i = random.nextInt(a.rows());
                        int j = random.nextInt(a.rows());
                        assertEquals(
                                a.row(i).dot(a.row(j)).toDouble(),
                                product.get(i, j).toDouble());
                    }
                }
            }
        }
    }

    @Test
    void concurrentCallersGetTheSameBits() {
        Matrix a = Exact.matrix(Arithmetic.DOUBLE, 290, 300, random);
        Supplier<double[]> work =
                () -> a.gram().cholesky().transposeTimes(a).entries().toDoubles();
        Parallel.threads(1);
        double[] alone = work.get();
        Parallel.threads(3);
        IntStream.range(0, 8).parallel().forEach(i -> assertArrayEquals(alone, work.get()));
    }

    @Test
    void whatIsNotFiniteIsRefused() {
        Matrix a = Matrix.over(Arithmetic.DOUBLE.copyOf(new double[] {1, Double.NaN, Double.NaN, 1}), 2, 2);
        assertNull(a.cholesky());
        assertTrue(Double.isNaN(a.leastEigenvalue()));
        assertThrows(ArithmeticException.class, a::eigen);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aFactorizationCanBeAbandoned(Arithmetic arithmetic) {
        Matrix a = Exact.matrix(arithmetic, 20, 30, random).gram();
        Runnable stop = () -> {
            throw new CancellationException();
        };
        assertThrows(CancellationException.class, () -> Cancellation.during(stop, a::cholesky));
        assertEquals(20, a.cholesky().rows());
    }
}
