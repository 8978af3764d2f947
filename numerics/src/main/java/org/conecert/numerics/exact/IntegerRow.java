package org.conecert.numerics.exact;

import java.math.BigInteger;

/** The non-zero entries of one row of an integer matrix. */
record IntegerRow(int[] columns, BigInteger[] values) {}
