/**
 * The nomogram as a workbook of live, native formulas.
 *
 * <p>It may use {@code drawing}, {@code io}, {@code xlsx} and the base.
 */
@NullMarked
package org.pafkit.internal.nomogram;

import org.jspecify.annotations.NullMarked;
