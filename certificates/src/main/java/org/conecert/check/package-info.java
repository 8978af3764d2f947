/**
 * The checker: decides in exact arithmetic whether a claim about a model holds. Public API. Start at {@link
 * org.conecert.check.Checker}. docs/trusted-base.md lists the code on which a verdict rests.
 */
package org.conecert.check;
