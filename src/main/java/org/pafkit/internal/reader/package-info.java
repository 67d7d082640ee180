/**
 * The one reader of users' files, as people really save them: text, workbooks and those of
 * statistical packages.
 *
 * <p>It may use {@code files}, {@code files.packages}, {@code io}, {@code table}, {@code
 * table.parse}, {@code table.read} and the base.
 */
@NullMarked
package org.pafkit.internal.reader;

import org.jspecify.annotations.NullMarked;
