package org.pafkit.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Translatable text in a properties file, with {0}, {1} and so on where details go. {0:row/rows} is
 * the first if that detail is 1, and else the second. It is read without ResourceBundle, whose
 * search costs a short command more than the reading does.
 */
public record Bundle(String name) {
  private static final Map<String, Properties> READ = new ConcurrentHashMap<>();

  public boolean has(String key) {
    return texts(Locale.US).containsKey(key);
  }

  /** A language without a translation gets English, whatever the machine's own language is. */
  public String get(Locale locale, String key, List<String> details) {
    String text =
        find(locale, key)
            .or(() -> find(Locale.US, key))
            .orElseThrow(() -> new IllegalArgumentException(name + " has no " + key));
    StringBuilder filled = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      int place = text.charAt(i) == '{' && i + 2 < text.length() ? text.charAt(i + 1) - '0' : -1;
      if (place >= 0 && place <= 9 && text.charAt(i + 2) == '}') {
        filled.append(details.get(place));
        i += 2;
      } else if (place >= 0 && place <= 9 && text.charAt(i + 2) == ':') {
        int slash = text.indexOf('/', i);
        int end = text.indexOf('}', slash);
        filled.append(
            details.get(place).equals("1")
                ? text.substring(i + 3, slash)
                : text.substring(slash + 1, end));
        i = end;
      } else {
        filled.append(text.charAt(i));
      }
    }
    return filled.toString();
  }

  public String get(Locale locale, String key, String... details) {
    return get(locale, key, List.of(details));
  }

  /** The text as one language's own file has it. */
  public Optional<String> find(Locale locale, String key) {
    return Optional.ofNullable(texts(locale).getProperty(key));
  }

  private Properties texts(Locale locale) {
    Locale nearest = Languages.nearest(locale);
    String file =
        name.replace('.', '/')
            + (nearest.equals(Locale.US) ? "" : "_zh_" + nearest.getCountry())
            + ".properties";
    Properties texts = READ.get(file);
    if (texts == null) {
      texts = read(file);
      READ.put(file, texts);
    }
    return texts;
  }

  private static Properties read(String file) {
    try (InputStream in = Bundle.class.getClassLoader().getResourceAsStream(file)) {
      Properties texts = new Properties();
      texts.load(new InputStreamReader(Objects.requireNonNull(in, file), UTF_8));
      return texts;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
