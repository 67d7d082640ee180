package org.pafkit.internal.lambda;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns a formula as it is typed into the form that Excel stores: _xlfn. before a function that is
 * newer than the file format, _xlpm. before a parameter or a LET name, and _xlop. where an optional
 * parameter is declared. In the typed formula, those names are the words in lower case.
 */
final class StoredForm {
  private static final Set<String> NEWER =
      Set.of(
          "LAMBDA",
          "LET",
          "ISOMITTED",
          "MAP",
          "REDUCE",
          "MAKEARRAY",
          "BYROW",
          "SEQUENCE",
          "TOCOL",
          "TOROW",
          "HSTACK",
          "VSTACK",
          "XMATCH",
          "DROP",
          "TAKE",
          "SORTBY",
          "NORM.S.DIST",
          "NORM.S.INV",
          "GAMMA.DIST",
          "GAMMA.INV");

  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*\"|\\d[\\d.]*(?:E-?\\d+)?|\\[\\w+]|[A-Za-z][\\w.]*| ");

  private StoredForm() {}

  static String of(String typed) {
    return TOKEN
        .matcher(typed)
        .replaceAll(token -> Matcher.quoteReplacement(stored(token.group())));
  }

  private static String stored(String token) {
    if (token.startsWith("[")) {
      return "_xlop." + token.substring(1, token.length() - 1);
    }
    if (token.equals("FILTER")) {
      return "_xlfn._xlws." + token;
    }
    if (NEWER.contains(token)) {
      return "_xlfn." + token;
    }
    return Character.isLowerCase(token.charAt(0)) && !token.startsWith("pafkit.")
        ? "_xlpm." + token
        : token.strip();
  }
}
