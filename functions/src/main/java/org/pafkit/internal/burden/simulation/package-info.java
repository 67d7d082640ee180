/**
 * Monte Carlo uncertainty intervals for every row and margin.
 *
 * <p>It may use {@code burden.model}, {@code burden.options}, {@code demography}, {@code options}
 * and the base.
 */
@NullMarked
package org.pafkit.internal.burden.simulation;

import org.jspecify.annotations.NullMarked;
