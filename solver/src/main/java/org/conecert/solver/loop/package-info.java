/** The solver's loop: reduce, search, round, check, then climb or reduce again. Internal. */
package org.conecert.solver.loop;
