/**
 * Bands of age, standard populations, standardised rates and life tables.
 *
 * <p>It may use {@code table.parse} and the base.
 */
@NullMarked
package org.pafkit.internal.demography;

import org.jspecify.annotations.NullMarked;
