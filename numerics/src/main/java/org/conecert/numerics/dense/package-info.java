/** Dense matrices in any arithmetic: products, Cholesky factors and eigenvalues. Internal. */
package org.conecert.numerics.dense;
