/**
 * A spreadsheet's values, typed. A front end converts to and from these and nothing else.
 *
 * <p>It may use the values of {@link org.pafkit}, and {@code text}.
 */
@NullMarked
package org.pafkit.internal.cells;

import org.jspecify.annotations.NullMarked;
