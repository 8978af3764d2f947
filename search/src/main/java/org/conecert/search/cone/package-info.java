/** The cones as the interior-point method sees them: each is a way to scale a pair of interior points. Internal. */
package org.conecert.search.cone;
