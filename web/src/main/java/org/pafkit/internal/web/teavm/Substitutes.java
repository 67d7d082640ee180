package org.pafkit.internal.web.teavm;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.function.IntFunction;
import org.hipparchus.exception.Localizable;
import org.teavm.jso.JSBody;

/** What {@link Redirection} calls instead. An instance becomes the first argument. */
public final class Substitutes {
  private Substitutes() {}

  // TeaVM has the school formulas for these, which lose the digits that they exist to keep.

  @JSBody(params = "x", script = "return Math.log1p(x);")
  public static native double log1p(double x);

  @JSBody(params = "x", script = "return Math.expm1(x);")
  public static native double expm1(double x);

  @JSBody(params = "x", script = "return Math.tanh(x);")
  public static native double tanh(double x);

  @JSBody(params = "x", script = "return Math.log10(x);")
  public static native double log10(double x);

  @JSBody(
      params = {"x", "y"},
      script = "return Math.hypot(x, y);")
  public static native double hypot(double x, double y);

  /** TeaVM's cast throws on an infinity, where Java's gives the nearest long. */
  public static long toLong(double x) {
    return x >= 0x1p63
        ? Long.MAX_VALUE
        : x <= -0x1p63 ? Long.MIN_VALUE : Double.isNaN(x) ? 0 : (long) x;
  }

  public static double rint(double x) {
    double below = Math.floor(x);
    return x - below > 0.5 || (x - below == 0.5 && below % 2 != 0) ? below + 1 : below;
  }

  /** TeaVM's sometimes keeps a digit too many. */
  public static BigDecimal round(BigDecimal value, MathContext digits) {
    int excess = value.unscaledValue().abs().toString().length() - digits.getPrecision();
    return excess <= 0 ? value : value.setScale(value.scale() - excess, digits.getRoundingMode());
  }

  /** TeaVM's garbles all but Latin-1, and so is given escapes. */
  public static void load(Properties texts, Reader source) throws IOException {
    StringBuilder escaped = new StringBuilder();
    char[] chunk = new char[8192];
    for (int length = source.read(chunk); length >= 0; length = source.read(chunk)) {
      for (int i = 0; i < length; i++) {
        if (chunk[i] < 128) {
          escaped.append(chunk[i]);
        } else {
          escaped.append("\\u").append(Integer.toHexString(0x10000 | chunk[i]).substring(1));
        }
      }
    }
    texts.load(new StringReader(escaped.toString()));
  }

  /** The page asks only for languages with a country. */
  public static String getScript(Locale unused) {
    return "";
  }

  /** A worker has one thread. */
  public static int count() {
    return 1;
  }

  public static <T> List<T> map(int tasks, int unusedThreads, IntFunction<T> task) {
    List<T> results = new ArrayList<>();
    for (int i = 0; i < tasks; i++) {
      results.add(task.apply(i));
    }
    return results;
  }

  @JSBody(params = "text", script = "return text.normalize('NFC');")
  public static native String composed(String text);

  /** Users never see Hipparchus's messages, which need a ResourceBundle. */
  public static String getLocalizedString(
      Localizable text, String unusedBundle, String unusedKey, Locale unusedLocale) {
    return text.getSourceString();
  }
}
