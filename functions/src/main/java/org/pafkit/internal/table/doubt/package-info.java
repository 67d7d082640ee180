/**
 * Checks of a table by its structure. They give warnings, and change nothing.
 *
 * <p>It may use {@code options}, {@code table}, {@code table.account}, {@code table.clean}, {@code
 * table.parse} and the base.
 */
@NullMarked
package org.pafkit.internal.table.doubt;

import org.jspecify.annotations.NullMarked;
