/** What the command and the page share of reading and writing files. It opens none itself. */
@NullMarked
package org.pafkit.internal.files;

import org.jspecify.annotations.NullMarked;
