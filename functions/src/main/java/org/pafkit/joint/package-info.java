/** Fractions put together: of several factors in one disease, and of several diseases or groups. */
@NullMarked
package org.pafkit.joint;

import org.jspecify.annotations.NullMarked;
