/** The Newton equations at one iterate, and their solution. Internal. */
package org.conecert.search.newton;
