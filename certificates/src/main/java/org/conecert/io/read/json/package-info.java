/** Reads the JSON model and the certificate. Internal. */
package org.conecert.io.read.json;
