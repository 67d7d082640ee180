/**
 * What a cell's or a header's text means: a number, a date, a band, a total or a unit.
 *
 * <p>It may use only the base.
 */
@NullMarked
package org.pafkit.internal.table.parse;

import org.jspecify.annotations.NullMarked;
