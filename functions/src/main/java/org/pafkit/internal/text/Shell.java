package org.pafkit.internal.text;

/** Words for a command that a user is to paste. */
public final class Shell {
  private Shell() {}

  /**
   * A word as a shell takes it for text. Double quotation marks serve on Windows too, but do not
   * keep a POSIX shell from expanding what is in them.
   */
  public static String quoted(String word) {
    if (word.chars().allMatch(c -> Character.isLetterOrDigit(c) || "_-.=:/+".indexOf(c) >= 0)) {
      return word;
    }
    return word.chars().noneMatch(c -> "\"$`\\!".indexOf(c) >= 0)
        ? '"' + word + '"'
        : "'" + word.replace("'", "'\"'\"'") + "'";
  }
}
