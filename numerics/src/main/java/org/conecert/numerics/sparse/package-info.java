/** The normal equations of the search: ordering, supernodal Cholesky factors and dense columns, in any arithmetic. Internal. */
package org.conecert.numerics.sparse;
