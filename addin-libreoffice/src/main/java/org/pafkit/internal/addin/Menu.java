package org.pafkit.internal.addin;

import com.sun.star.awt.MessageBoxButtons;
import com.sun.star.awt.MessageBoxType;
import com.sun.star.awt.XMessageBoxFactory;
import com.sun.star.awt.XWindowPeer;
import com.sun.star.beans.NamedValue;
import com.sun.star.beans.PropertyValue;
import com.sun.star.container.XNameAccess;
import com.sun.star.deployment.PackageInformationProvider;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XDesktop;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.task.XJobExecutor;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;
import java.util.Locale;
import org.pafkit.internal.text.Bundle;
import org.pafkit.internal.text.Languages;

/** What the entries of Calc's pafkit menu do. */
public final class Menu extends WeakBase implements XJobExecutor {
  static final Bundle TEXTS = new Bundle("org.pafkit.menu");

  private static final String EXTENSION = "org.pafkit.addin";

  private final XComponentContext context;

  public Menu(XComponentContext context) {
    this.context = context;
  }

  /**
   * Does an entry: "explain", or the path of a carried file, where LANG stands for the user's
   * language.
   */
  @Override
  public void trigger(String entry) {
    Locale language = Locale.US;
    try {
      language = language();
      XDesktop desktop = service(XDesktop.class, "com.sun.star.frame.Desktop");
      if (entry.equals("explain")) {
        show(desktop, Explanation.ofSelection(desktop.getCurrentComponent()).in(language));
      } else if (!open(desktop, entry.replace("LANG", language.toLanguageTag()))) {
        show(desktop, TEXTS.get(language, "failed"));
      }
    } catch (com.sun.star.uno.Exception e) {
      throw new com.sun.star.uno.RuntimeException(e, TEXTS.get(language, "failed"));
    }
  }

  /** Opens a file as a template, so that the user gets a new, untitled document. */
  private boolean open(XDesktop desktop, String path) throws com.sun.star.uno.Exception {
    PropertyValue asTemplate = new PropertyValue();
    asTemplate.Name = "AsTemplate";
    asTemplate.Value = true;
    String url =
        PackageInformationProvider.get(context).getPackageLocation(EXTENSION) + "/files/" + path;
    try {
      return UnoRuntime.queryInterface(XComponentLoader.class, desktop)
              .loadComponentFromURL(url, "_blank", 0, new PropertyValue[] {asTemplate})
          != null;
    } catch (com.sun.star.lang.IllegalArgumentException missing) {
      return false;
    }
  }

  private void show(XDesktop desktop, String sentence) throws com.sun.star.uno.Exception {
    XWindowPeer window =
        UnoRuntime.queryInterface(
            XWindowPeer.class, desktop.getCurrentFrame().getContainerWindow());
    service(XMessageBoxFactory.class, "com.sun.star.awt.Toolkit")
        .createMessageBox(
            window, MessageBoxType.INFOBOX, MessageBoxButtons.BUTTONS_OK, "pafkit", sentence)
        .execute();
  }

  private Locale language() throws com.sun.star.uno.Exception {
    Object settings =
        service(XMultiServiceFactory.class, "com.sun.star.configuration.ConfigurationProvider")
            .createInstanceWithArguments(
                "com.sun.star.configuration.ConfigurationAccess",
                new Object[] {new NamedValue("nodepath", "/org.openoffice.Setup/L10N")});
    return Languages.nearest(
        Locale.forLanguageTag(
            String.valueOf(
                UnoRuntime.queryInterface(XNameAccess.class, settings).getByName("ooLocale"))));
  }

  private <T> T service(Class<T> type, String name) throws com.sun.star.uno.Exception {
    return UnoRuntime.queryInterface(
        type, context.getServiceManager().createInstanceWithContext(name, context));
  }
}
