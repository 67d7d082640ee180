/**
 * The drawn nomogram: where its ticks, labels and titles go. Lengths are in centimetres.
 *
 * <p>It may use {@code drawing}, {@code io} and the base.
 */
@NullMarked
package org.pafkit.internal.figure;

import org.jspecify.annotations.NullMarked;
