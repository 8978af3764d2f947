/** Writes the CPLEX LP format. Internal. */
package org.conecert.io.write.lp;
