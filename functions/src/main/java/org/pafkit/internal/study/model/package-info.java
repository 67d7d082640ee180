/**
 * The regression models, one to a file.
 *
 * <p>It may use {@code study.attribution}, {@code study.data}, {@code study.fit}, {@code
 * study.options}, {@code study.sampling} and the base.
 */
@NullMarked
package org.pafkit.internal.study.model;

import org.jspecify.annotations.NullMarked;
