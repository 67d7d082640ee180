/**
 * Calculators for people who can install nothing. They use only native formulas that Excel 2016,
 * WPS and Calc share, and every stored value comes from the core.
 *
 * <p>It may use {@code burden.model}, {@code demography}, {@code drawing}, {@code lambda}, {@code
 * nomogram}, {@code xlsx} and the base.
 */
@NullMarked
package org.pafkit.internal.calculator;

import org.jspecify.annotations.NullMarked;
