/** Facial reduction: finding an interior point of one side, or the face that holds all its points. Internal. */
package org.conecert.solver.face;
