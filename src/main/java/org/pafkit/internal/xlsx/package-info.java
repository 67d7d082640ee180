/** The small layer over POI that gives every workbook the same look and keeps Excel's limits. */
@NullMarked
package org.pafkit.internal.xlsx;

import org.jspecify.annotations.NullMarked;
