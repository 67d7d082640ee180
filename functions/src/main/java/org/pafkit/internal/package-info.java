/** Not for users: this package and those below it may change in any release. */
@NullMarked
package org.pafkit.internal;

import org.jspecify.annotations.NullMarked;
