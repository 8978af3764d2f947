/** Numbers to and from text, exactly. Internal. */
package org.conecert.io.number;
