/** Writes the Conic Benchmark Format. Internal. */
package org.conecert.io.write.cbf;
