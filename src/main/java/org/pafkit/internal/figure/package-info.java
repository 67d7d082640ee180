/** The drawn nomogram: where its ticks, labels and titles go. Lengths are in centimetres. */
@NullMarked
package org.pafkit.internal.figure;

import org.jspecify.annotations.NullMarked;
