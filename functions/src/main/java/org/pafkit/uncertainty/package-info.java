/** Confidence limits for any function of independent estimates. */
@NullMarked
package org.pafkit.uncertainty;

import org.jspecify.annotations.NullMarked;
