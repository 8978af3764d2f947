/** What the writers share. No verdict rests on this package or on those below it. Internal. */
package org.conecert.io.write;
