package org.pafkit.internal.table.doubt;

import org.pafkit.internal.text.Typography;
import org.pafkit.internal.text.Vocabulary;

/**
 * The ways in which two labels can be one thing, spelt twice. Digits, signs and numerals always
 * count.
 */
final class Likeness {
  private static final int SHORTEST_WORD = 4;

  /**
   * Pairs of a character and its plain form: accented letters, and the traditional characters of
   * health tables.
   */
  private static final String PLAIN =
      "áaàaâaäaãaåaçcéeèeêeëeíiìiîiïiñnóoòoôoöoõoúuùuûuüu"
          + "經经從从現现飲饮煙烟過过時时間间爾尔輕轻無无陰阴陽阳組组對对發发體体壓压髒脏腦脑腎肾腸肠腫肿瘍疡結结節节膚肤頸颈宮宫鱗鳞惡恶傷伤殺杀傳传虛虚營营養养動动運运歲岁齡龄婦妇兒儿嬰婴產产懷怀離离喪丧學学職职業业農农鄉乡鎮镇縣县區区東东漢汉級级類类別别術术療疗藥药劑剂嗎吗為为與与並并適适規规則则標标顯显邊边緣缘幾几較较氣气關关環环絕绝內内異异殘残損损敗败貧贫遺遗菸烟";

  private Likeness() {}

  /** As ex-smoker and Ex smoker; or but for accents, or the Chinese script. */
  static boolean areEqualButForPunctuation(String one, String other) {
    return bare(one).equals(bare(other)) && !bare(one).isEmpty();
  }

  private static String bare(String label) {
    String text = Typography.folded(label);
    StringBuilder bare = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean byDigit =
          (i > 0 && Character.isDigit(text.charAt(i - 1)))
              || (i + 1 < text.length() && Character.isDigit(text.charAt(i + 1)));
      boolean sign =
          c == '-' && (i + 1 == text.length() || !Character.isLetter(text.charAt(i + 1)));
      if (c != ' ' && (byDigit || sign || "-_.,;:'’/()*†。、".indexOf(c) < 0)) {
        int place = c < 128 ? -1 : PLAIN.indexOf(c);
        bare.append(place % 2 == 0 ? PLAIN.charAt(place + 1) : c);
      }
    }
    return bare.toString();
  }

  /** Labels that differ as British and American spellings do, or by a plural. */
  static boolean areVariants(String one, String other) {
    return Math.min(one.length(), other.length()) >= SHORTEST_WORD
        && Math.abs(one.length() - other.length()) <= 3
        && american(one).equals(american(other));
  }

  private static String american(String label) {
    String text =
        bare(label).replace("ae", "e").replace("oe", "e").replace("our", "or").replace('z', 's');
    return text.length() > SHORTEST_WORD && text.endsWith("s")
        ? text.substring(0, text.length() - 1)
        : text;
  }

  /**
   * One letter added, lost, changed or swapped with the next, in a word that is no code or numeral.
   */
  static boolean isSlip(String rare, String common) {
    String a = Typography.folded(rare);
    String b = Typography.folded(common);
    int start = 0;
    while (start < Math.min(a.length(), b.length()) && a.charAt(start) == b.charAt(start)) {
      start++;
    }
    int end = 0;
    while (end < Math.min(a.length(), b.length()) - start
        && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
      end++;
    }
    String lost = b.substring(start, b.length() - end);
    String gained = a.substring(start, a.length() - end);
    boolean oneEdit =
        Math.max(lost.length(), gained.length()) == 1
            || (lost.length() == 2 && gained.equals("" + lost.charAt(1) + lost.charAt(0)));
    String word =
        b.substring(0, start).replaceFirst(".*[^a-z]", "")
            + b.substring(start).replaceFirst("[^a-z].*", "");
    // A first letter makes another word, as in atypical; a short answer such as yes has no
    // neighbours.
    return oneEdit
        && (lost + gained).matches("[a-z]+")
        && (start > 0 || lost.length() > gained.length())
        && (word.length() >= SHORTEST_WORD || Vocabulary.of("yes").has(b))
        && !word.matches("[ivx]+[a-c]?");
  }
}
