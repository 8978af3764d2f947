/** The exact problem that every engine works on, and its cones. Internal. */
package org.conecert.program;
