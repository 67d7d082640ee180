package org.pafkit.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words that mean one thing in people's tables, in all the languages at once. */
public final class Vocabulary {
  private static final Bundle FILES = new Bundle("org.pafkit.vocabulary");
  private static final Map<String, Vocabulary> KNOWN = new ConcurrentHashMap<>();

  private final List<String> words = new ArrayList<>();
  private final Set<String> levels = new HashSet<>();
  private final Set<String> names = new LinkedHashSet<>();

  private Vocabulary(String key) {
    for (Locale language : Languages.ALL) {
      for (String word : FILES.find(language, key).orElse("").split("\\|", -1)) {
        if (!word.isEmpty()) {
          words.add(word);
          levels.add(Names.level(word));
          names.add(Names.header(word));
        }
      }
    }
  }

  /** The words under a key of vocabulary.properties and its translations. */
  public static Vocabulary of(String key) {
    Vocabulary known = KNOWN.get(key);
    if (known == null) {
      known = new Vocabulary(key);
      KNOWN.put(key, known);
    }
    return known;
  }

  public List<String> words() {
    return words;
  }

  /** The words as {@link Names#header} writes them. */
  public Set<String> names() {
    return names;
  }

  /** Whether the text is one of them, compared as levels are. */
  public boolean has(String text) {
    return levels.contains(Names.level(text));
  }

  /** The same, compared as headers are. */
  public boolean hasName(String text) {
    return names.contains(Names.header(text));
  }

  /** The words from the longest down, so that none hides a longer one that starts with it. */
  public List<String> longestFirst() {
    return words.stream().sorted(Comparator.comparingInt(word -> -word.length())).toList();
  }

  /** A regular expression for any of them in folded text. A Latin word must stand by itself. */
  public String pattern() {
    return longestFirst().stream()
        .map(
            word ->
                (isLatin(word.charAt(0)) ? "(?<![a-z])" : "")
                    + Pattern.quote(word)
                    + (isLatin(word.charAt(word.length() - 1)) ? "(?![a-z])" : ""))
        .collect(Collectors.joining("|", "(?:", ")"));
  }

  private static boolean isLatin(char c) {
    return c >= 'a' && c <= 'z';
  }
}
