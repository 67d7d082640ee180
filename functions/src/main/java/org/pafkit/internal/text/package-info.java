/**
 * The sentences that users read, with what they concern; and numbers, names and words as text.
 *
 * <p>It may use no other package.
 */
@NullMarked
package org.pafkit.internal.text;

import org.jspecify.annotations.NullMarked;
