/** What TeaVM lacks, or gets wrong without warning. */
@NullMarked
package org.pafkit.internal.web.teavm;

import org.jspecify.annotations.NullMarked;
