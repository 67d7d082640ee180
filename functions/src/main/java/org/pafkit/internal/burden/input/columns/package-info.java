/**
 * Which column holds which field, and a row's figures in their units.
 *
 * <p>It may use {@code burden.options}, {@code options}, {@code table}, {@code table.account},
 * {@code table.parse} and the base.
 */
@NullMarked
package org.pafkit.internal.burden.input.columns;

import org.jspecify.annotations.NullMarked;
