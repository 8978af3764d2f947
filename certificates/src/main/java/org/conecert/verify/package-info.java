/**
 * From two files to a verdict in words and an exit code: what {@code conecert verify} and the checker-only program, {@link
 * org.conecert.verify.Main}, share. Internal, and trusted.
 */
package org.conecert.verify;
