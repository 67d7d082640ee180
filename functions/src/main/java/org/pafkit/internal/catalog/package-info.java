/**
 * The spreadsheet functions. Each is declared once, in the class of its family, and one layer
 * ({@link Evaluation}, {@link ListReader}, {@link Arguments}) applies the conventions to all.
 *
 * <p>It may use {@code burden.model}, {@code demography}, {@code jobs}, {@code options}, {@code
 * presentation}, {@code study}, {@code study.attribution}, {@code study.options}, {@code
 * table.read} and the base.
 */
@NullMarked
package org.pafkit.internal.catalog;

import org.jspecify.annotations.NullMarked;
