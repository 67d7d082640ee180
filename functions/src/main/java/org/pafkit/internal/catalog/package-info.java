/**
 * The spreadsheet functions. Each is declared once, in the class of its family, and one layer
 * ({@link Evaluation}, {@link ListReader}, {@link Arguments}) applies the conventions to all.
 */
@NullMarked
package org.pafkit.internal.catalog;

import org.jspecify.annotations.NullMarked;
