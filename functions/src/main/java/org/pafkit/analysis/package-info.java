/** The analyses of the commands {@code cohort} and {@code burden}, for programs. */
@NullMarked
package org.pafkit.analysis;

import org.jspecify.annotations.NullMarked;
