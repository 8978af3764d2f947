/** Internal: whether a verdict survives a small change of the problem, with a certificate either way. */
package org.conecert.audit.firmness;
