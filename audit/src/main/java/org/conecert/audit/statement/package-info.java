/** Internal: what a claim says of a model, and when accepted claims make that true or false. */
package org.conecert.audit.statement;
