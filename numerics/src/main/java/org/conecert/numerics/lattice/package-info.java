/** Lattice reduction, and with it the rational subspaces that inexact vectors point to. Internal. */
package org.conecert.numerics.lattice;
