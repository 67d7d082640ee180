package org.pafkit.internal.presentation;

/** What a figure shows, in one language. */
public sealed interface Figure permits Plot, StackedBars {
  String title();
}
