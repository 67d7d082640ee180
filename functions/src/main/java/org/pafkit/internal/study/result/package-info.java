/**
 * A study's findings: confidence intervals, pooled over any imputed sets.
 *
 * <p>It may use {@code options}, {@code study.attribution}, {@code study.data}, {@code study.fit},
 * {@code study.options}, {@code study.sampling}, {@code study.terms}, {@code table.account} and the
 * base.
 */
@NullMarked
package org.pafkit.internal.study.result;

import org.jspecify.annotations.NullMarked;
