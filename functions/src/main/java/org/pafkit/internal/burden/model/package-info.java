/**
 * What is assessed: the groups, diseases and factors, and each factor's fraction.
 *
 * <p>It may use {@code demography} and the base.
 */
@NullMarked
package org.pafkit.internal.burden.model;

import org.jspecify.annotations.NullMarked;
