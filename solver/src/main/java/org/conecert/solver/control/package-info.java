/** One run's clock, counts and notes, and the constants that tune it. Internal. */
package org.conecert.solver.control;
