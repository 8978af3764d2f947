/** Irrational faces: recognizing their number field, and rounding over it. Internal. */
package org.conecert.solver.field;
