/** The binding to OpenBLAS, and the switch that turns it off. Internal. */
package org.conecert.numerics.blas;
