/**
 * pafkit's functions as named LAMBDAs for Excel 365. Their bodies are in lambdas.txt.
 *
 * <p>It may use {@code catalog}, {@code xlsx} and the base.
 */
@NullMarked
package org.pafkit.internal.lambda;

import org.jspecify.annotations.NullMarked;
