/**
 * How an option is declared, and the values given to it, whichever front end they came from.
 *
 * <p>It may use only the base.
 */
@NullMarked
package org.pafkit.internal.options;

import org.jspecify.annotations.NullMarked;
