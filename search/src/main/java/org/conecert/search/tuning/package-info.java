/** The constants that steer the search. Internal. */
package org.conecert.search.tuning;
