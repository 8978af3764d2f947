package org.conecert.proved;

import java.math.BigInteger;
import org.conecert.certificate.Algebraic;

/**
 * Why a matrix G is semidefinite, as Definite.v asks for it.
 *
 * @param kept the indices on which G is definite
 * @param exponents for each kept index, its power of two in D
 * @param factor for each kept index, its row of L, where D G D − L Lᵀ is diagonally dominant
 * @param kernel a matrix whose column at each other index is a kernel vector, and whose other columns are 0
 */
record MatrixHint(int[] kept, int[] exponents, BigInteger[][] factor, Algebraic[][] kernel) {}
