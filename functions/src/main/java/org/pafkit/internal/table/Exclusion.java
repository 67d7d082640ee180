package org.pafkit.internal.table;

import org.pafkit.internal.text.Message;

/**
 * The rows that were left out for one reason.
 *
 * @param rows the first few of their numbers
 */
public record Exclusion(Message reason, int count, String rows) {}
