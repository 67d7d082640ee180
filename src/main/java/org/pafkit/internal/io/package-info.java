/**
 * Files in and out, and the complaints about them.
 *
 * <p>It may use {@code files}, {@code presentation}, {@code table.read} and the base.
 */
@NullMarked
package org.pafkit.internal.io;

import org.jspecify.annotations.NullMarked;
