/** Internal. What reports are made of: markup that keeps text as text, a self-contained page, plots and CSV files. */
package org.conecert.report;
