/** Exact solution of sparse rational equations, by elimination modulo a prime and p-adic lifting. Internal. */
package org.conecert.numerics.exact;
