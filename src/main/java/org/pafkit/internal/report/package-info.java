/**
 * The results of the commands that read a table, for the terminal and as workbooks.
 *
 * <p>It may use {@code burden.input.columns}, {@code burden.model}, {@code burden.options}, {@code
 * burden.result}, {@code drawing}, {@code io}, {@code options}, {@code presentation}, {@code
 * study.options}, {@code study.result}, {@code table}, {@code table.account}, {@code xlsx} and the
 * base.
 */
@NullMarked
package org.pafkit.internal.report;

import org.jspecify.annotations.NullMarked;
