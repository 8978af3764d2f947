/** Seeded problems with a planted answer and its certificate. Internal: use the {@code generate} command. */
package org.conecert.generate;
