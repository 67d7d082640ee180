/** The options of the analyses, declared once for the command, the cells and the forms. */
@NullMarked
package org.pafkit.internal.options;

import org.jspecify.annotations.NullMarked;
