/**
 * Finds the header in a sheet, a text or a range, and gathers the rows under it into a table.
 *
 * <p>It may use {@code options}, {@code table}, {@code table.clean}, {@code table.parse} and the
 * base.
 */
@NullMarked
package org.pafkit.internal.table.read;

import org.jspecify.annotations.NullMarked;
