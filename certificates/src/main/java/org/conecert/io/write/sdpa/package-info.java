/** Writes SDPA sparse files. Internal. */
package org.conecert.io.write.sdpa;
