/**
 * The regression models, one to a file.
 *
 * <p>It may use {@code options}, {@code study.attribution}, {@code study.data}, {@code study.fit},
 * {@code study.options}, {@code study.sampling}, {@code study.terms} and the base.
 */
@NullMarked
package org.pafkit.internal.study.model;

import org.jspecify.annotations.NullMarked;
