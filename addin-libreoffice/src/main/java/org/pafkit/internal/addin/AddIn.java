package org.pafkit.internal.addin;

import com.sun.star.lang.XLocalizable;
import com.sun.star.lang.XServiceInfo;
import com.sun.star.lang.XServiceName;
import com.sun.star.lang.XSingleComponentFactory;
import com.sun.star.lib.uno.helper.Factory;
import com.sun.star.uno.XComponentContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pafkit.internal.catalog.Catalog;
import org.pafkit.internal.catalog.SheetFunction;
import org.pafkit.internal.cells.Grid;

/** The UNO component that Calc calls for every pafkit formula. */
public final class AddIn extends Dispatch implements XServiceInfo, XServiceName, XLocalizable {
  /** Saved workbooks name this service in every formula, so it can never change. */
  private static final String SERVICE = "PAFKIT";

  private static final List<String> SERVICES = List.of(SERVICE, "com.sun.star.sheet.AddIn");

  /** A call that Calc made. */
  record Call(SheetFunction function, List<Grid> given, Grid result) {}

  private static volatile @Nullable List<Call> overheard;

  private final OfficeServices office;

  private volatile Locale locale = Locale.US;

  public AddIn(XComponentContext context) {
    office = new OfficeServices(context);
  }

  /** UNO's Java loader finds this method by its name. */
  public static @Nullable XSingleComponentFactory __getComponentFactory(String implementation) {
    if (implementation.equals(Menu.class.getName())) {
      return Factory.createComponentFactory(Menu.class, new String[] {"org.pafkit.Menu"});
    }
    return implementation.equals(AddIn.class.getName())
        ? Factory.createComponentFactory(AddIn.class, SERVICES.toArray(String[]::new))
        : null;
  }

  @Override
  Object call(int function, Object[] fixed, Object... rest) {
    Attachment.ask(office);
    List<Grid> given = new ArrayList<>(fixed.length + rest.length);
    for (Object argument : fixed) {
      given.add(UnoValues.toGrid(argument));
    }
    for (Object argument : rest) {
      given.add(UnoValues.toGrid(argument));
    }
    Grid result = Catalog.functions().get(function).call(given, locale);
    List<Call> listener = overheard;
    if (listener != null) {
      listener.add(new Call(Catalog.functions().get(function), given, result));
    }
    return UnoValues.fromGrid(
        result, UnoValues.hasArrayOfOne(fixed) || UnoValues.hasArrayOfOne(rest));
  }

  /** The calls that Calc makes during an action, in their order. */
  static List<Call> overhear(Runnable action) {
    List<Call> results = Collections.synchronizedList(new ArrayList<>());
    overheard = results;
    try {
      action.run();
    } finally {
      overheard = null;
    }
    return results;
  }

  @Override
  public String getServiceName() {
    return SERVICE;
  }

  @Override
  public String getImplementationName() {
    return AddIn.class.getName();
  }

  @Override
  public boolean supportsService(String name) {
    return SERVICES.contains(name);
  }

  @Override
  public String[] getSupportedServiceNames() {
    return SERVICES.toArray(String[]::new);
  }

  @Override
  public void setLocale(com.sun.star.lang.Locale office) {
    locale = new Locale(office.Language, office.Country);
  }

  @Override
  public com.sun.star.lang.Locale getLocale() {
    return new com.sun.star.lang.Locale(locale.getLanguage(), locale.getCountry(), "");
  }
}
