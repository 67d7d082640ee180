/**
 * Gathers rows by group and disease, and keeps anyone from being counted twice.
 *
 * <p>It may use {@code burden.input.columns}, {@code burden.model}, {@code table}, {@code
 * table.doubt}, {@code table.parse} and the base.
 */
@NullMarked
package org.pafkit.internal.burden.input.totals;

import org.jspecify.annotations.NullMarked;
