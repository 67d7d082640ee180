/**
 * Turns cells as they were written into numbers, labels and missing values, and finds totals.
 *
 * <p>It may use {@code options}, {@code table}, {@code table.parse} and the base.
 */
@NullMarked
package org.pafkit.internal.table.clean;

import org.jspecify.annotations.NullMarked;
