/**
 * Checks of whether the analysis suits the data. They change no number.
 *
 * <p>It may use {@code options}, {@code study.attribution}, {@code study.data}, {@code study.fit},
 * {@code study.model}, {@code study.model.cox}, {@code study.options}, {@code study.result}, {@code
 * study.sampling}, {@code study.terms}, {@code table}, {@code table.account}, {@code table.doubt}
 * and the base.
 */
@NullMarked
package org.pafkit.internal.study.diagnostics;

import org.jspecify.annotations.NullMarked;
