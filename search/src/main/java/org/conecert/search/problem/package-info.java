/** A program rounded to one arithmetic, and laid out for the search. Internal. */
package org.conecert.search.problem;
