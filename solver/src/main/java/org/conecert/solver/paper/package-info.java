/** The paper's algorithm, in doubles and in rationals, put to the solver's questions. Internal. */
package org.conecert.solver.paper;
