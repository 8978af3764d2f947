/**
 * Guesses that let the checker decide large matrices quickly. Internal, and untrusted: the checker tests every guess
 * exactly, so a fault here can cost time but cannot change a verdict. With hints off, none of this runs.
 */
package org.conecert.check.propose;
