/** A user's table in memory, as primitive columns, whether it came from a file or from a range. */
@NullMarked
package org.pafkit.internal.table;

import org.jspecify.annotations.NullMarked;
