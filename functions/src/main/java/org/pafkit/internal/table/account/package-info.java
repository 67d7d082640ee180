/**
 * The account of an input: which rows were used or left out, and what each column holds.
 *
 * <p>It may use {@code table} and the base.
 */
@NullMarked
package org.pafkit.internal.table.account;

import org.jspecify.annotations.NullMarked;
