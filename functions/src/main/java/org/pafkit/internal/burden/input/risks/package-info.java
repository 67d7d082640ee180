/**
 * Reads a factor's rows as levels, or as doses on a slope or a curve.
 *
 * <p>It may use {@code burden.input.columns}, {@code burden.model}, {@code table} and the base.
 */
@NullMarked
package org.pafkit.internal.burden.input.risks;

import org.jspecify.annotations.NullMarked;
