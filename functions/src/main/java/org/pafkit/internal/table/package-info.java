/**
 * A user's table in memory, as primitive columns, and the choice of its rows.
 *
 * <p>It may use {@code options}, {@code table.parse} and the base.
 */
@NullMarked
package org.pafkit.internal.table;

import org.jspecify.annotations.NullMarked;
