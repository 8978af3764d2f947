/** From a floating-point estimate to a short exact vector. Internal. */
package org.conecert.solver.round;
