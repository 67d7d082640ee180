/**
 * What the command and the page share of reading and writing files. It opens none itself.
 *
 * <p>It may use {@code table}, {@code table.read} and the base.
 */
@NullMarked
package org.pafkit.internal.files;

import org.jspecify.annotations.NullMarked;
