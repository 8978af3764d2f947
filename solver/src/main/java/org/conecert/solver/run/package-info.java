/** One run's clock, counts, notes and precision. Internal. */
package org.conecert.solver.run;
