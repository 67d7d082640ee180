/** The nomogram as a workbook of live, native formulas. */
@NullMarked
package org.pafkit.internal.nomogram;

import org.jspecify.annotations.NullMarked;
