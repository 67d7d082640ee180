/** The pafkit command: its flags, its files and its exit status. */
@NullMarked
package org.pafkit.internal.cli;

import org.jspecify.annotations.NullMarked;
