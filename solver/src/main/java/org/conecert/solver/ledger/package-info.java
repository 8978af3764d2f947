/** The gate: vectors become claims here, and only those that the checker accepts are kept. Internal. */
package org.conecert.solver.ledger;
