/** Reads the long table of {@code pafkit burden}, and finds all that is wrong with it at once. */
@NullMarked
package org.pafkit.internal.assessment;

import org.jspecify.annotations.NullMarked;
