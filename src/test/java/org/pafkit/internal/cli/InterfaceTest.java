package org.pafkit.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.pafkit.internal.calculator.Template;
import org.pafkit.internal.catalog.Catalog;
import org.pafkit.internal.catalog.Param;
import org.pafkit.internal.catalog.SheetFunction;
import org.pafkit.internal.check.Words;
import org.pafkit.testing.Committed;

/**
 * What users have written formulas, scripts and programs against. bin/remake adds to the list, and
 * never removes.
 */
@Tag("committed")
class InterfaceTest {
  private static final Path LIST = Path.of("test/resources/interface.txt");

  private final SortedSet<String> offered = new TreeSet<>();

  @Test
  void nothingThatWasReleasedIsGoneAndAllThatIsNewIsListed() throws Exception {
    Catalog.functions().forEach(this::function);
    Main.COMMANDS.forEach(command -> command(command.usage()));
    Stream.of(Template.values()).forEach(template -> offered.add("template " + Words.of(template)));
    columns("burden", "../samples/burden.csv --draws 0");
    columns("cohort", "../samples/cohort.csv --model logistic --outcome cancer --factor alcohol");
    classes();

    SortedSet<String> listed = new TreeSet<>(Files.readAllLines(LIST));
    if (Committed.REMAKING) {
      listed.addAll(offered);
      Files.write(LIST, listed);
    }
    assertEquals(
        List.of(),
        listed.stream().filter(line -> !offered.contains(line)).toList(),
        "these were promised");
    assertEquals(
        List.of(),
        offered.stream().filter(line -> !listed.contains(line)).toList(),
        Committed.stale(LIST.toString()));
  }

  private void function(SheetFunction function) {
    List<Param> params = function.params();
    for (int i = 0; i < params.size(); i++) {
      String argument = "function " + function.name() + " " + (i + 1) + " " + params.get(i).name();
      offered.add(argument);
      if (params.get(i) instanceof Param.Choice<?> choice) {
        choice.words().forEach(word -> offered.add(argument + " = " + word));
      }
    }
    for (long count = params.stream().filter(param -> !param.optional()).count();
        count <= params.size();
        count++) {
      offered.add("function " + function.name() + " with " + count + " arguments");
    }
  }

  private void command(Command.Usage usage) {
    offered.add("command " + usage.name());
    usage.flags().forEach(flag -> offered.add("command " + usage.name() + " " + flag.name()));
  }

  private void columns(String command, String arguments) {
    String[] header =
        Run.line(command + " " + arguments + " --format csv")
            .succeeded()
            .out()
            .lines()
            .findFirst()
            .orElseThrow()
            .split(",", -1);
    for (int i = 0; i < header.length; i++) {
      offered.add("column " + command + " " + (i + 1) + " " + header[i]);
    }
  }

  private void classes() throws Exception {
    Path sources = Committed.ROOT.resolve("functions/src/main/java");
    try (Stream<Path> files = Files.walk(sources)) {
      for (String name :
          files.map(file -> sources.relativize(file).toString().replace('/', '.')).toList()) {
        if (name.endsWith(".java")
            && !name.contains(".internal.")
            && !name.contains("package-info")) {
          members(Class.forName(name.replaceFirst("\\.java$", "")));
        }
      }
    }
  }

  private void members(Class<?> type) {
    if (Modifier.isPublic(type.getModifiers())) {
      offered.add("java " + type.getName());
      Stream.<Member[]>of(
              type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
          .flatMap(Stream::of)
          .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
          .filter(
              member ->
                  !List.of("equals", "hashCode", "toString", "values", "valueOf")
                      .contains(member.getName()))
          .map(
              member ->
                  member
                      .toString()
                      .replaceAll("public |final |abstract |default |java\\.(lang|util)\\.", ""))
          .filter(member -> !member.contains(".internal."))
          .forEach(member -> offered.add("java " + member));
      Stream.of(type.getDeclaredClasses()).forEach(this::members);
    }
  }
}
