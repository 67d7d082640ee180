/**
 * What the page asks of the core. All but Exports runs on a JVM too, which the tests compare it
 * with.
 */
@NullMarked
package org.pafkit.internal.web;

import org.jspecify.annotations.NullMarked;
