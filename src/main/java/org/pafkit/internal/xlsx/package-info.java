/**
 * The small layer over POI that gives every workbook the same look and keeps Excel's limits.
 *
 * <p>It may use {@code drawing}, {@code presentation} and the base.
 */
@NullMarked
package org.pafkit.internal.xlsx;

import org.jspecify.annotations.NullMarked;
