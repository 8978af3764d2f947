/**
 * Numbers and vectors in doubles, double-doubles or any longer precision. Each algorithm elsewhere is written once over
 * the bulk primitives of {@link org.conecert.numerics.real.Reals}; only those are specialised. Internal.
 */
package org.conecert.numerics.real;
