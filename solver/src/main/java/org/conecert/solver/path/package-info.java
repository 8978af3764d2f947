/** What the solver's loop needs to know of a central path that it follows. Internal. */
package org.conecert.solver.path;
