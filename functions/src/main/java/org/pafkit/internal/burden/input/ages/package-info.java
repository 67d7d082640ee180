/**
 * The groups' ages, for standardised rates and years of life. Start at AgeReader.
 *
 * <p>It may use {@code burden.input.columns}, {@code burden.input.join}, {@code
 * burden.input.totals}, {@code burden.model}, {@code burden.options}, {@code demography}, {@code
 * options}, {@code table}, {@code table.parse}, {@code table.read} and the base.
 */
@NullMarked
package org.pafkit.internal.burden.input.ages;

import org.jspecify.annotations.NullMarked;
