/**
 * A search of low rank, after Burer and Monteiro, for semidefinite programs whose dual equations fix only the diagonal,
 * as the relaxations of cuts do. Its memory follows the non-zeros. Internal.
 */
package org.conecert.search.lowrank;
