package org.pafkit.internal.study.result;

import java.util.List;
import java.util.function.Supplier;
import org.pafkit.internal.table.account.Account;
import org.pafkit.internal.table.account.ColumnSummary;

/**
 * The account of a study's table, which is also a paper's Table 1. With imputed sets it is of the
 * first.
 *
 * @param byOutcome the columns over the rows with the event, and over those without; none where a
 *     row has a count of events. Only a report needs them, so they are made when it asks.
 */
public record StudyAccount(Account whole, Supplier<List<Arm>> byOutcome) {
  /** Those with one outcome. */
  public record Arm(double people, List<ColumnSummary> columns) {}
}
