/** The fraction of a disease that is due to one exposure, with two or more levels. */
@NullMarked
package org.pafkit.exposure;

import org.jspecify.annotations.NullMarked;
