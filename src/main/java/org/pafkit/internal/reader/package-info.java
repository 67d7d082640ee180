/**
 * The one reader of users' tables: CSV, TSV, .xlsx, .xls and .ods, as people really save them.
 *
 * <p>It may use {@code files}, {@code io}, {@code table}, {@code table.parse}, {@code table.read}
 * and the base.
 */
@NullMarked
package org.pafkit.internal.reader;

import org.jspecify.annotations.NullMarked;
