/**
 * What is assessed: the groups, diseases and factors, and each factor's fraction.
 *
 * <p>It may use only the base.
 */
@NullMarked
package org.pafkit.internal.burden.model;

import org.jspecify.annotations.NullMarked;
