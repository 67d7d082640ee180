/**
 * The user's LibreOffice, and the extension in it.
 *
 * <p>It may use {@code io} and the base.
 */
@NullMarked
package org.pafkit.internal.office;

import org.jspecify.annotations.NullMarked;
