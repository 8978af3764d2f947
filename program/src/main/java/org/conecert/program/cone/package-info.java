/** What exact arithmetic needs to know of each cone: its faces, and the linear maps that simplify it. Internal. */
package org.conecert.program.cone;
