/** Searches that suit some large semidefinite programs far better than the solver's loop, and their proofs. Internal. */
package org.conecert.solver.large;
