/**
 * Interventions short of a plain removal: a policy's changes, and a cause through its mediator.
 *
 * <p>It may use {@code options}, {@code study.attribution}, {@code study.data}, {@code study.fit},
 * {@code study.options}, {@code study.terms}, {@code table} and the base.
 */
@NullMarked
package org.pafkit.internal.study.scenario;

import org.jspecify.annotations.NullMarked;
