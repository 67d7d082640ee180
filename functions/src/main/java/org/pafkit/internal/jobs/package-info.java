/** What a form needs of an analysis, whichever front end draws it. */
@NullMarked
package org.pafkit.internal.jobs;

import org.jspecify.annotations.NullMarked;
