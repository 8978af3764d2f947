/** What the readers share. This package and those below it decide what a file means, so the checker trusts them. Internal. */
package org.conecert.io.read;
