/** Reads MPS files. Internal. */
package org.conecert.io.read.mps;
