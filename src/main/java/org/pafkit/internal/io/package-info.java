/** Files in and out, and the complaints about them. */
@NullMarked
package org.pafkit.internal.io;

import org.jspecify.annotations.NullMarked;
