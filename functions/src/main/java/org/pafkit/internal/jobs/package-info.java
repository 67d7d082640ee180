/**
 * What a form needs of an analysis, whichever front end draws it.
 *
 * <p>It may use {@code burden}, {@code burden.input.columns}, {@code burden.options}, {@code
 * burden.result}, {@code options}, {@code presentation}, {@code study}, {@code study.options},
 * {@code study.result}, {@code table}, {@code table.account}, {@code table.clean}, {@code
 * table.doubt}, {@code table.parse}, {@code table.read} and the base.
 */
@NullMarked
package org.pafkit.internal.jobs;

import org.jspecify.annotations.NullMarked;
