/**
 * Comparative risk assessment, from its tables to its findings. Start at BurdenAnalysis.
 *
 * <p>It may use {@code burden.input}, {@code burden.input.ages}, {@code burden.input.columns},
 * {@code burden.model}, {@code burden.options}, {@code burden.result}, {@code options}, {@code
 * table}, {@code table.account}, {@code table.clean}, {@code table.doubt}, {@code table.read} and
 * the base.
 */
@NullMarked
package org.pafkit.internal.burden;

import org.jspecify.annotations.NullMarked;
