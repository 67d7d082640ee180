/**
 * From a table of records to adjusted attributable fractions. Start at StudyAnalysis.
 *
 * <p>It may use {@code options}, {@code study.attribution}, {@code study.data}, {@code
 * study.diagnostics}, {@code study.fit}, {@code study.model}, {@code study.model.cox}, {@code
 * study.options}, {@code study.result}, {@code study.sampling}, {@code study.scenario}, {@code
 * study.terms}, {@code table}, {@code table.account}, {@code table.clean}, {@code table.doubt},
 * {@code table.read} and the base.
 */
@NullMarked
package org.pafkit.internal.study;

import org.jspecify.annotations.NullMarked;
