/** The barriers of the cones that are not symmetric, with their derivatives, in any arithmetic. Internal. */
package org.conecert.search.barrier;
