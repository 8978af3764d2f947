/** What is wrong with a file: the limits on input, and the wording of errors. Internal. */
package org.conecert.io.fault;
