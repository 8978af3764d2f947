/** Exact lowerings: a model restated in the cones that a file format or another solver takes. Internal. */
package org.conecert.io.lower;
