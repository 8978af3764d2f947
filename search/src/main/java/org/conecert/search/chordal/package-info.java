/**
 * Chordal decomposition, after Fukuda, Kojima, Murota and Nakata: a large sparse semidefinite block becomes many small
 * ones for the interior-point method, and their multipliers are completed to one matrix of low rank. Internal.
 */
package org.conecert.search.chordal;
