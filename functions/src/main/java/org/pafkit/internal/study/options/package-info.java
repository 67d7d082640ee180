/**
 * The options of a study, and the plan that they make once conflicts are refused.
 *
 * <p>It may use {@code options}, {@code table} and the base.
 */
@NullMarked
package org.pafkit.internal.study.options;

import org.jspecify.annotations.NullMarked;
