package org.pafkit.internal.web;

import java.util.List;
import java.util.function.Function;
import org.pafkit.internal.text.Decimals;

/** A JSON value, as its text. */
record Json(String text) {
  static final Json EMPTY = new Json("{}");
  static final Json NULL = new Json("null");

  static Json of(String words) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < words.length(); i++) {
      char c = words.charAt(i);
      if (c < ' ' || c == '"' || c == '\\') {
        json.append("\\u").append(Integer.toHexString(0x10000 | c).substring(1));
      } else {
        json.append(c);
      }
    }
    return new Json(json.append('"').toString());
  }

  static Json of(double number) {
    return new Json(Decimals.shortest(number));
  }

  static Json of(boolean truth) {
    return new Json(String.valueOf(truth));
  }

  static <T> Json list(List<T> items, Function<T, Json> each) {
    return new Json(
        "[" + String.join(",", items.stream().map(item -> each.apply(item).text).toList()) + "]");
  }

  static Json texts(List<String> items) {
    return list(items, Json::of);
  }

  /** This object with one more member. */
  Json with(String name, Json value) {
    return new Json(
        text.substring(0, text.length() - 1)
            + (text.length() > 2 ? "," : "")
            + of(name).text
            + ":"
            + value.text
            + "}");
  }

  Json with(String name, String value) {
    return with(name, of(value));
  }
}
