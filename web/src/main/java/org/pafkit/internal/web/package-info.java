/**
 * What the page asks of the core. All but Exports runs on a JVM too, which the tests compare it
 * with.
 *
 * <p>It may use {@code burden.options}, {@code catalog}, {@code drawing}, {@code files}, {@code
 * files.packages}, {@code form}, {@code jobs}, {@code options}, {@code presentation}, {@code
 * study.options}, {@code table}, {@code table.parse}, {@code table.read} and the base.
 */
@NullMarked
package org.pafkit.internal.web;

import org.jspecify.annotations.NullMarked;
