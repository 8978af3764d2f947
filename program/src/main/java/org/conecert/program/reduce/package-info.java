/** Exact changes of a program, each with the way back: to a standard form, to a face, to a subspace. Internal. */
package org.conecert.program.reduce;
