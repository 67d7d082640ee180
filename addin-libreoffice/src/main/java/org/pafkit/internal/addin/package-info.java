/** The bridge between Calc and the catalog. Its classes are public only where UNO needs that. */
@NullMarked
package org.pafkit.internal.addin;

import org.jspecify.annotations.NullMarked;
