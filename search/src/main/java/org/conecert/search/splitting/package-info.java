/**
 * The alternating direction method, for semidefinite programs with too many variables for a Schur complement. An
 * iteration costs one eigendecomposition a block, and one solve with a factor that is made once. Internal.
 */
package org.conecert.search.splitting;
