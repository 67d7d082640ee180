/** Writes the parts of the extension that follow from the catalog. It runs during the build. */
@NullMarked
package org.pafkit.internal.generator;

import org.jspecify.annotations.NullMarked;
