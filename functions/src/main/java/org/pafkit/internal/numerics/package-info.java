/**
 * Distributions, linear algebra, random numbers and threads. It knows no epidemiology.
 *
 * <p>It may use the values of {@link org.pafkit}, {@code text} and {@code check}.
 */
@NullMarked
package org.pafkit.internal.numerics;

import org.jspecify.annotations.NullMarked;
