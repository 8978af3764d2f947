/** The terms that the cones add to the normal equations, and a semidefinite block's Schur complement. Internal. */
package org.conecert.search.schur;
