package org.pafkit.internal.addin;

import static org.pafkit.internal.addin.Uno.as;

import com.sun.star.script.provider.XScriptProviderFactory;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Keeps LibreOffice's main thread attached to Java, which it otherwise attaches and detaches around
 * every cell, at several times the cost of the formula. The request must come from outside any call
 * to Java, so a Basic routine of the extension makes it from the main loop.
 */
final class Attachment {
  private static final String ROUTINE =
      "vnd.sun.star.script:pafkit.Attachment.Post?language=Basic&location=application";
  private static final AtomicBoolean ASKED = new AtomicBoolean();

  private Attachment() {}

  /**
   * Asks once. Basic is not started here, in the middle of a calculation, but when that is over.
   */
  static void ask(OfficeServices office) {
    if (!ASKED.get() && ASKED.compareAndSet(false, true)) {
      office.later(() -> start(office));
    }
  }

  private static void start(OfficeServices office) {
    try {
      if (!office
          .setting("Office.Common/Security/Scripting", "DisableMacrosExecution")
          .equals("true")) {
        as(
                XScriptProviderFactory.class,
                office
                    .context()
                    .getValueByName(
                        "/singletons/com.sun.star.script.provider.theMasterScriptProviderFactory"))
            .createScriptProvider("")
            .getScript(ROUTINE)
            .invoke(new Object[0], new short[1][], new Object[1][]);
      }
    } catch (com.sun.star.uno.Exception | RuntimeException withoutBasic) {
      // Formulas give the same results, only more slowly.
    }
  }
}
