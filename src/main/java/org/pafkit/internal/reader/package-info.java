/** The one reader of users' tables: CSV, TSV, .xlsx, .xls and .ods, as people really save them. */
@NullMarked
package org.pafkit.internal.reader;

import org.jspecify.annotations.NullMarked;
