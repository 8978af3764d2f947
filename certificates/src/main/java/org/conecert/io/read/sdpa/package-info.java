/** Reads SDPA sparse files. Internal. */
package org.conecert.io.read.sdpa;
