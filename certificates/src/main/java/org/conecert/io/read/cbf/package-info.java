/** Reads the Conic Benchmark Format. Internal. */
package org.conecert.io.read.cbf;
