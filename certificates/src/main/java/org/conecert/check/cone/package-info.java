/**
 * The checker's cones and their faces. Internal, and trusted. Start at {@link org.conecert.check.cone.Face}; {@link
 * org.conecert.check.cone.Cones} lists the cones.
 */
package org.conecert.check.cone;
