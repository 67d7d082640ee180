/** Numbers as text, in both directions, and the sentences that users read. */
@NullMarked
package org.pafkit.internal.text;

import org.jspecify.annotations.NullMarked;
