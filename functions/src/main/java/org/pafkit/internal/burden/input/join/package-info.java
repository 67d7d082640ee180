/**
 * Finds each group's exposures and risks in their own tables.
 *
 * <p>It may use {@code burden.input.columns}, {@code burden.input.risks}, {@code
 * burden.input.totals}, {@code burden.options}, {@code demography}, {@code options}, {@code table},
 * {@code table.account}, {@code table.parse} and the base.
 */
@NullMarked
package org.pafkit.internal.burden.input.join;

import org.jspecify.annotations.NullMarked;
