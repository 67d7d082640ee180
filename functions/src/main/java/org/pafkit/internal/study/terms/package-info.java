/**
 * The right-hand side of a model: variables, splines, products and the design matrix.
 *
 * <p>It may use {@code study.options} and the base.
 */
@NullMarked
package org.pafkit.internal.study.terms;

import org.jspecify.annotations.NullMarked;
