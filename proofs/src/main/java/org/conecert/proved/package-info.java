/**
 * Hands a certificate to the checker that is proved in Coq: as a run of the extracted program, or as a file for coqc.
 * The hints that go with it are found here, and that checker trusts none of them. It is internal.
 */
package org.conecert.proved;
