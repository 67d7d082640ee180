/** Whether two exposures do more together than each alone would lead one to expect. */
@NullMarked
package org.pafkit.interaction;

import org.jspecify.annotations.NullMarked;
