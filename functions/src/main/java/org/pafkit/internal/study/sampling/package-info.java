/**
 * How rows were drawn, which turns influence values into a variance.
 *
 * <p>It may use {@code options}, {@code study.data}, {@code study.fit}, {@code study.options},
 * {@code study.terms}, {@code table} and the base.
 */
@NullMarked
package org.pafkit.internal.study.sampling;

import org.jspecify.annotations.NullMarked;
