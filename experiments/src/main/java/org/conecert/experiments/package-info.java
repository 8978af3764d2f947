/**
 * Internal. The experiments that the paper leaves out: each runs the floating-point algorithm on planted systems,
 * holds it to some of the paper's claims, and gives one section of a report.
 */
package org.conecert.experiments;
