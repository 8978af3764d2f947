/** Opens a file by what it holds: unpacking, and decoding its text. Internal. */
package org.conecert.io.stream;
