/** Writes the other files of a run, such as reports and logs. Internal. */
package org.conecert.io.output;
