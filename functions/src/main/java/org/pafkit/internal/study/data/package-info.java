/**
 * Reads a table's complete cases as outcomes, follow-up, weights and predictors.
 *
 * <p>It may use {@code options}, {@code study.options}, {@code study.terms}, {@code table}, {@code
 * table.clean}, {@code table.parse} and the base.
 */
@NullMarked
package org.pafkit.internal.study.data;

import org.jspecify.annotations.NullMarked;
