/**
 * Reads a factor's rows in whichever way they give its fraction. Start at RiskReader.
 *
 * <p>It may use {@code burden.input.columns}, {@code burden.model}, {@code table} and the base.
 */
@NullMarked
package org.pafkit.internal.burden.input.risks;

import org.jspecify.annotations.NullMarked;
