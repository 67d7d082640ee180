/**
 * Adjusted attributable fractions from study records: the models, their limits and their shares.
 */
@NullMarked
package org.pafkit.internal.cohort;

import org.jspecify.annotations.NullMarked;
