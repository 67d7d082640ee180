/**
 * Writes the parts of the extension that follow from the catalog. It runs during the build.
 *
 * <p>It may use {@code catalog} and the base.
 */
@NullMarked
package org.pafkit.internal.generator;

import org.jspecify.annotations.NullMarked;
