/**
 * Guards that refuse a bad argument by its name, and the words of options.
 *
 * <p>It may use the values of {@link org.pafkit}, and {@code text}.
 */
@NullMarked
package org.pafkit.internal.check;

import org.jspecify.annotations.NullMarked;
