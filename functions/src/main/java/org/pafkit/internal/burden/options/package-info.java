/**
 * The options of a burden assessment.
 *
 * <p>It may use {@code options}, {@code table} and the base.
 */
@NullMarked
package org.pafkit.internal.burden.options;

import org.jspecify.annotations.NullMarked;
