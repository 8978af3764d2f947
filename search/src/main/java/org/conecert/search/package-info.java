/** The interior-point method: floating point in, floating point out. Nothing here is trusted. Internal. */
package org.conecert.search;
