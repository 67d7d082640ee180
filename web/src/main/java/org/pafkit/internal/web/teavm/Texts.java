package org.pafkit.internal.web.teavm;

import java.util.stream.Stream;

/** The resources that go into the page. */
@SuppressWarnings("deprecation") // TeaVM 0.16 still reads this interface.
public final class Texts implements org.teavm.classlib.ResourceSupplier {
  @Override
  public String[] supplyResources(org.teavm.classlib.ResourceSupplierContext context) {
    return Stream.of(
            "messages", "table", "cohort", "burden", "form", "help", "options", "vocabulary", "web")
        .flatMap(
            name ->
                Stream.of("", "_zh_CN", "_zh_TW")
                    .map(language -> "org/pafkit/" + name + language + ".properties"))
        .toArray(String[]::new);
  }
}
