/** Problems near the user's: one that a floating-point pair solves exactly, or the one that rounding hid. Internal. */
package org.conecert.solver.nearby;
