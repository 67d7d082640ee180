/** Figures as geometry, and as SVG. */
@NullMarked
package org.pafkit.internal.drawing;

import org.jspecify.annotations.NullMarked;
