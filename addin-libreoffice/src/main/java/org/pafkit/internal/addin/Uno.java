package org.pafkit.internal.addin;

import com.sun.star.beans.PropertyValue;
import com.sun.star.beans.XPropertySet;
import com.sun.star.uno.UnoRuntime;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The few words that every use of LibreOffice's API needs. */
final class Uno {
  /** A step whose checked exceptions, which UNO declares on most calls, would mean a fault here. */
  interface Step<T> {
    T run() throws com.sun.star.uno.Exception;
  }

  private Uno() {}

  static <T> T sure(Step<T> step) {
    try {
      return step.run();
    } catch (com.sun.star.uno.Exception e) {
      throw new IllegalStateException(e);
    }
  }

  static <T> T as(Class<T> type, Object object) {
    return Objects.requireNonNull(UnoRuntime.queryInterface(type, object), type.getName());
  }

  static <T> Optional<T> maybe(Class<T> type, @Nullable Object object) {
    return Optional.ofNullable(UnoRuntime.queryInterface(type, object));
  }

  static <T> T get(Class<T> type, Object object, String property) {
    Object value = sure(() -> as(XPropertySet.class, object).getPropertyValue(property));
    return type.isInterface() ? as(type, value) : type.cast(value);
  }

  /** Sets properties, given as names and values in turn. */
  static void set(Object object, Object... properties) {
    XPropertySet set = as(XPropertySet.class, object);
    var unused =
        sure(
            () -> {
              for (int i = 0; i < properties.length; i += 2) {
                set.setPropertyValue((String) properties[i], properties[i + 1]);
              }
              return set;
            });
  }

  static PropertyValue property(String name, Object value) {
    PropertyValue property = new PropertyValue();
    property.Name = name;
    property.Value = value;
    return property;
  }
}
