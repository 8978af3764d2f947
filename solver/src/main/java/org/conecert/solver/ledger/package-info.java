/** The gate: the claims that the checker has accepted for one model. Internal. */
package org.conecert.solver.ledger;
