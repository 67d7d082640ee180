/**
 * The pafkit command: its flags, its files and its exit status.
 *
 * <p>It may use {@code burden}, {@code burden.options}, {@code burden.result}, {@code calculator},
 * {@code drawing}, {@code figure}, {@code files}, {@code io}, {@code jobs}, {@code nomogram},
 * {@code office}, {@code options}, {@code presentation}, {@code reader}, {@code report}, {@code
 * study}, {@code study.options}, {@code study.result}, {@code table}, {@code table.account}, {@code
 * table.read}, {@code xlsx} and the base.
 */
@NullMarked
package org.pafkit.internal.cli;

import org.jspecify.annotations.NullMarked;
