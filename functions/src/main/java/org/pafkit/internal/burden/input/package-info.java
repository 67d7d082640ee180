/**
 * Gathers tables into an assessment, and finds all that is wrong with them at once.
 *
 * <p>It may use {@code burden.input.ages}, {@code burden.input.columns}, {@code burden.input.join},
 * {@code burden.input.risks}, {@code burden.input.totals}, {@code burden.model}, {@code table},
 * {@code table.account}, {@code table.doubt} and the base.
 */
@NullMarked
package org.pafkit.internal.burden.input;

import org.jspecify.annotations.NullMarked;
