/** Reads the CPLEX LP format. Internal. */
package org.conecert.io.read.lp;
