package org.pafkit.internal.addin;

import static org.pafkit.internal.addin.Uno.as;
import static org.pafkit.internal.addin.Uno.sure;

import com.sun.star.awt.MessageBoxButtons;
import com.sun.star.awt.MessageBoxResults;
import com.sun.star.awt.MessageBoxType;
import com.sun.star.awt.XMessageBoxFactory;
import com.sun.star.awt.XRequestCallback;
import com.sun.star.awt.XWindowPeer;
import com.sun.star.beans.NamedValue;
import com.sun.star.container.XNameAccess;
import com.sun.star.frame.XDesktop;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.uno.XComponentContext;
import java.util.Locale;
import org.pafkit.internal.text.Languages;
import org.pafkit.internal.text.Message;

/** LibreOffice's services and settings. */
record OfficeServices(XComponentContext context) {
  <T> T service(Class<T> type, String name) {
    return as(
        type, sure(() -> context.getServiceManager().createInstanceWithContext(name, context)));
  }

  XDesktop desktop() {
    return service(XDesktop.class, "com.sun.star.frame.Desktop");
  }

  XWindowPeer window() {
    return as(XWindowPeer.class, desktop().getCurrentFrame().getContainerWindow());
  }

  String setting(String path, String name) {
    return String.valueOf(
        sure(
            () ->
                as(
                        XNameAccess.class,
                        service(
                                XMultiServiceFactory.class,
                                "com.sun.star.configuration.ConfigurationProvider")
                            .createInstanceWithArguments(
                                "com.sun.star.configuration.ConfigurationAccess",
                                new Object[] {
                                  new NamedValue("nodepath", "/org.openoffice." + path)
                                }))
                    .getByName(name)));
  }

  Locale language() {
    return Languages.nearest(Locale.forLanguageTag(setting("Setup/L10N", "ooLocale")));
  }

  String text(String key, Object... details) {
    return Message.from(Menu.TEXTS, key, details).in(language());
  }

  /** An entry's title, without the marks that it has in the menu. */
  String title(String key) {
    return text(key).replaceAll("\\(~.\\)|[~…]", "");
  }

  /** Has the main thread do something soon. */
  void later(Runnable action) {
    service(XRequestCallback.class, "com.sun.star.awt.AsyncCallback")
        .addCallback(unused -> action.run(), "");
  }

  /** Where Enter is No. */
  boolean askWarily(String question) {
    return box(
            MessageBoxType.QUERYBOX,
            MessageBoxButtons.BUTTONS_YES_NO | MessageBoxButtons.DEFAULT_BUTTON_NO,
            question)
        == MessageBoxResults.YES;
  }

  void say(String sentence) {
    var unused = box(MessageBoxType.INFOBOX, MessageBoxButtons.BUTTONS_OK, sentence);
  }

  boolean ask(String question) {
    return box(MessageBoxType.QUERYBOX, MessageBoxButtons.BUTTONS_YES_NO, question)
        == MessageBoxResults.YES;
  }

  private short box(MessageBoxType type, int buttons, String sentence) {
    return service(XMessageBoxFactory.class, "com.sun.star.awt.Toolkit")
        .createMessageBox(window(), type, buttons, "pafkit", sentence)
        .execute();
  }
}
