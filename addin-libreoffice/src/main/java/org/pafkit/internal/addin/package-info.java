/**
 * The bridge between Calc and the catalog. Its classes are public only where UNO needs that.
 *
 * <p>It may use {@code burden.options}, {@code catalog}, {@code drawing}, {@code form}, {@code
 * jobs}, {@code options}, {@code presentation}, {@code study.options}, {@code table}, {@code
 * table.read} and the base.
 */
@NullMarked
package org.pafkit.internal.addin;

import org.jspecify.annotations.NullMarked;
