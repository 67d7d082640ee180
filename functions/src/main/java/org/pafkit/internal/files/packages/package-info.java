/**
 * The files of SPSS, Stata and SAS, by parsers of pafkit's own.
 *
 * <p>It may use {@code files}, {@code table}, {@code table.read} and the base.
 */
@NullMarked
package org.pafkit.internal.files.packages;

import org.jspecify.annotations.NullMarked;
