/** The values that every topic shares: estimates, intervals and refusals. */
@NullMarked
package org.pafkit;

import org.jspecify.annotations.NullMarked;
