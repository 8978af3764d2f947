/** With the ledger, all that the auditor sees of the solver beyond its public API. Internal. */
package org.conecert.solver.evidence;
