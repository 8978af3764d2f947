/** Sharing a kernel's work between threads, and abandoning it. Internal. */
package org.conecert.numerics.threads;
