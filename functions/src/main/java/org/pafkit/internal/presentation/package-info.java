/**
 * Findings as tables, sentences and plots in one language, which every front end draws in its own
 * way.
 *
 * <p>It may use {@code burden.model}, {@code burden.options}, {@code burden.result}, {@code
 * options}, {@code study.options}, {@code study.result}, {@code table}, {@code table.account},
 * {@code table.parse} and the base.
 */
@NullMarked
package org.pafkit.internal.presentation;

import org.jspecify.annotations.NullMarked;
