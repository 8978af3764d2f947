/** One run: what it is asked, and how its vectors become claims about the user's model. Internal. */
package org.conecert.solver.run;
