package org.pafkit.internal.burden.input.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pafkit.internal.check.Words;
import org.pafkit.internal.table.parse.TableNumbers;
import org.pafkit.internal.table.parse.Units;
import org.pafkit.internal.text.Names;
import org.pafkit.internal.text.Typography;
import org.pafkit.internal.text.Vocabulary;

/**
 * What a header says that its column is.
 *
 * @param field empty for limits that do not say whose they are
 */
record HeaderRole(Optional<Field> field, Part part, Claim claim) {
  enum Part {
    VALUE,
    LOWER,
    UPPER,
    LIMITS
  }

  /** How well a header names a field. Only the best claims to it count. */
  enum Claim {
    PLAIN,
    LOOSE,
    LETTER
  }

  private static final int MOST_FILLERS = 3;
  private static final Pattern CASES =
      Pattern.compile(Vocabulary.of("among.cases").pattern() + "(?! ?(per|/))");
  private static final Pattern CONTROLS =
      Pattern.compile(Vocabulary.of("among.controls").pattern());
  private static final Pattern LINKS = Pattern.compile(Vocabulary.of("among.links").pattern());

  static Optional<HeaderRole> of(String header) {
    return amongCases(header).or(() -> plain(header));
  }

  /** A prevalence whose header speaks of cases, patients or deaths, and not of controls. */
  private static Optional<HeaderRole> amongCases(String header) {
    String text = Typography.folded(header).replace('_', ' ');
    Matcher cases = CASES.matcher(text);
    if (!cases.find() || CONTROLS.matcher(text).find()) {
      return Optional.empty();
    }
    return plain(
            LINKS
                .matcher(cases.replaceAll(" "))
                .replaceAll(" ")
                .replaceAll("[(\\[]\\s*[)\\]]", "")
                .strip())
        .filter(
            role -> role.field.equals(Optional.of(Field.PREVALENCE)) && role.claim != Claim.LETTER)
        .map(role -> new HeaderRole(Optional.of(Field.CASE_PREVALENCE), role.part, Claim.PLAIN));
  }

  private static Optional<HeaderRole> plain(String header) {
    Units units = Units.of(header);
    String whole =
        Names.header(
            Typography.folded(TableNumbers.bare(header))
                .replaceAll(
                    "(?<![\\d.])[5-9]\\d(?:\\.\\d+)? ?%(?=.*\\p{L})|(?<=[\\p{L} (])[5-9]\\d"
                        + " ?%|[()\\[\\],:]",
                    ""));
    // "RR (lower)" is a limit, and "RR (adjusted)" is not.
    return named(whole)
        .filter(role -> role.claim == Claim.PLAIN || role.part != Part.VALUE)
        .or(
            () ->
                named(Names.header(units.stem()))
                    .map(
                        role ->
                            role.part == Part.VALUE && units.level().isPresent()
                                ? new HeaderRole(role.field, Part.LIMITS, role.claim)
                                : role))
        .or(() -> named(whole));
  }

  private static Optional<HeaderRole> named(String name) {
    Optional<HeaderRole> value = value(name, Part.VALUE);
    if (value.isPresent()) {
      return value;
    }
    for (Part part : List.of(Part.LOWER, Part.UPPER, Part.LIMITS)) {
      for (String inner :
          Stream.concat(Stream.of(name), without("field.interval", name).stream()).toList()) {
        for (String rest :
            without(part == Part.LIMITS ? "field.interval" : "field." + Words.of(part), inner)) {
          for (String owner :
              Stream.concat(Stream.of(rest), without("field.interval", rest).stream()).toList()) {
            Optional<HeaderRole> role =
                owner.isEmpty()
                    ? Optional.of(new HeaderRole(Optional.empty(), part, Claim.PLAIN))
                    : value(owner, part);
            if (role.filter(found -> found.field.filter(Field::isLabel).isEmpty()).isPresent()) {
              return role;
            }
          }
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<HeaderRole> value(String name, Part part) {
    List<String> forms = List.of(name);
    for (int fillers = 0; fillers <= MOST_FILLERS; fillers++) {
      for (String form : forms) {
        for (Field field : Field.values()) {
          boolean plain = Vocabulary.of("field." + field.header()).hasName(form);
          if (plain || Vocabulary.of("field." + field.header() + ".also").hasName(form)) {
            return Optional.of(
                new HeaderRole(
                    Optional.of(field), part, plain && fillers == 0 ? Claim.PLAIN : Claim.LOOSE));
          }
        }
      }
      forms =
          forms.stream()
              .flatMap(form -> without("field.filler", form).stream())
              .filter(form -> !form.isEmpty())
              .toList();
    }
    if (part == Part.VALUE && Vocabulary.of("field.value").hasName(name)) {
      return Optional.of(new HeaderRole(Optional.of(Field.CASES), part, Claim.LETTER));
    }
    return Vocabulary.of("field.p").hasName(name)
        ? Optional.of(new HeaderRole(Optional.of(Field.PREVALENCE), part, Claim.LETTER))
        : Optional.empty();
  }

  /** What is left of a name without one of some words at its start or its end. */
  private static List<String> without(String key, String name) {
    List<String> rests = new ArrayList<>();
    for (String word : Vocabulary.of(key).names()) {
      // One letter in front makes another word: "nor" is no odds ratio.
      if (name.startsWith(word) && Typography.width(word) > 1) {
        rests.add(name.substring(word.length()));
      }
      if (name.endsWith(word) && (Typography.width(word) > 1 || name.length() > 5)) {
        rests.add(name.substring(0, name.length() - word.length()));
      }
    }
    return rests;
  }
}
