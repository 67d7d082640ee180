/** The results of the commands that read a table, for the terminal and as workbooks. */
@NullMarked
package org.pafkit.internal.report;

import org.jspecify.annotations.NullMarked;
