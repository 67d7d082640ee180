/** The user's LibreOffice, and the extension in it. */
@NullMarked
package org.pafkit.internal.office;

import org.jspecify.annotations.NullMarked;
