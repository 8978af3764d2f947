/** Enclosing an optimum between exact points, or finding it exactly. Internal. */
package org.conecert.solver.optimum;
