/** A spreadsheet's values, typed. A front end converts to and from these and nothing else. */
@NullMarked
package org.pafkit.internal.cells;

import org.jspecify.annotations.NullMarked;
