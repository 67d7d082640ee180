/**
 * What TeaVM lacks, or gets wrong without warning.
 *
 * <p>It may use only the base.
 */
@NullMarked
package org.pafkit.internal.web.teavm;

import org.jspecify.annotations.NullMarked;
