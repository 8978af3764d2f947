/** Internal: exact products of a model's data with vectors, and what an audit must know of each cone. */
package org.conecert.audit.algebra;
