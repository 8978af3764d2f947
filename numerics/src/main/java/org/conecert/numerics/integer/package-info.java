/** Long integers: greatest common divisors, rational reconstruction and continued fractions. Internal. */
package org.conecert.numerics.integer;
