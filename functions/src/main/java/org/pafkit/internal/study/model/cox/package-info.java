/**
 * The Cox model: risk sets, the partial likelihood, baseline hazards and cumulative incidence.
 *
 * <p>It may use {@code options}, {@code study.attribution}, {@code study.data}, {@code study.fit},
 * {@code study.model}, {@code study.options}, {@code study.sampling}, {@code study.terms} and the
 * base.
 */
@NullMarked
package org.pafkit.internal.study.model.cox;

import org.jspecify.annotations.NullMarked;
