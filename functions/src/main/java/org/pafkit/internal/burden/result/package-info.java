/**
 * A burden's findings: attributable and avoidable cases, with every margin.
 *
 * <p>It may use {@code burden.model}, {@code burden.options}, {@code burden.simulation}, {@code
 * demography}, {@code table.account} and the base.
 */
@NullMarked
package org.pafkit.internal.burden.result;

import org.jspecify.annotations.NullMarked;
