package org.pafkit.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Messages one after another, which concern some things beside their own. */
record Passage(String separator, List<Message> parts, List<Concern> own) implements Message {
  @Override
  public String in(Locale locale) {
    return parts.stream().map(part -> part.in(locale)).collect(Collectors.joining(separator));
  }

  @Override
  public List<Concern> concerns() {
    List<Concern> concerns = new ArrayList<>(own);
    parts.forEach(part -> concerns.addAll(part.concerns()));
    return concerns;
  }
}
