/**
 * Figures as geometry, and as SVG.
 *
 * <p>It may use {@code presentation} and the base.
 */
@NullMarked
package org.pafkit.internal.drawing;

import org.jspecify.annotations.NullMarked;
