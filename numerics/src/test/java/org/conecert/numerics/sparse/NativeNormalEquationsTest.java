package org.conecert.numerics.sparse;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.conecert.numerics.real.Exact;
import org.junit.jupiter.api.BeforeEach;

/** The same laws with OpenBLAS and two threads. */
class NativeNormalEquationsTest extends NormalEquationsTest {
    @BeforeEach
    @Override
    void chooseKernels() {
        assumeTrue(Exact.useBlas(true), "OpenBLAS does not load on this platform");
    }
}
