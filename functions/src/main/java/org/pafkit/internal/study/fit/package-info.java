/**
 * Likelihoods, their maximum by Newton's method, and the influence of a row on a fit.
 *
 * <p>It may use {@code study.terms} and the base.
 */
@NullMarked
package org.pafkit.internal.study.fit;

import org.jspecify.annotations.NullMarked;
