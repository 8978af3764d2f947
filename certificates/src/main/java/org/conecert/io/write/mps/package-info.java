/** Writes MPS files. Internal. */
package org.conecert.io.write.mps;
