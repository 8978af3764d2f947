/** Reads SeDuMi's data from MAT-files. Internal. */
package org.conecert.io.read.mat;
