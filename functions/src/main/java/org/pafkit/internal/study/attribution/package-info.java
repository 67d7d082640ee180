/**
 * Attributable fractions and their shares, from any model's cases in any scenario.
 *
 * <p>It may use {@code study.fit}, {@code study.sampling}, {@code study.terms} and the base.
 */
@NullMarked
package org.pafkit.internal.study.attribution;

import org.jspecify.annotations.NullMarked;
