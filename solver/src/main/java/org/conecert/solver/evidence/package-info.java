/** With the ledger, all that the auditor sees of the solver beyond {@code Solver}. Internal. */
package org.conecert.solver.evidence;
