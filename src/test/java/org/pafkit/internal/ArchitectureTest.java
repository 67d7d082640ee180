package org.pafkit.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.pafkit.testing.Committed;

/**
 * The layout of all the modules that are built. Each package-info says what its package may use.
 */
class ArchitectureTest {
  private static final String INTERNAL = "org.pafkit.internal.";

  /** Any package may use these and the public statistics, so long as that makes no circle. */
  private static final Set<String> BASE = Set.of("text", "check", "numerics", "cells");

  private static JavaClasses classes;
  private static List<Path> sources;

  @BeforeAll
  static void read() throws IOException {
    List<Path> modules =
        Stream.of("functions", "addin-libreoffice", "src", "web")
            .map(Committed.ROOT::resolve)
            .toList();
    classes =
        new ClassFileImporter()
            .importPaths(
                modules.stream()
                    .map(module -> module.resolve("target/classes"))
                    .filter(Files::exists)
                    .toList());
    sources = new ArrayList<>();
    for (Path module : modules) {
      try (Stream<Path> files =
          Files.walk(module.resolve(module.endsWith("src") ? "main/java" : "src/main/java"))) {
        files
            .filter(file -> file.toString().matches(".*/org/pafkit/.*\\.java"))
            .forEach(sources::add);
      }
    }
  }

  @Test
  void packagesFormNoCircle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(classes);
  }

  @Test
  void aPackageUsesOnlyWhatItSaysThatItMay() throws IOException {
    for (Path folder : sources.stream().map(Path::getParent).distinct().toList()) {
      String name = folder.toString().replaceFirst(".*/java/", "").replace('/', '.');
      String info = Files.readString(folder.resolve("package-info.java"));
      if (name.startsWith(INTERNAL)) {
        assertTrue(info.contains("<p>It may use"), name);
        Set<String> allowed = new HashSet<>(BASE);
        Pattern.compile("\\{@code[\\s*]+([a-z.]+)}")
            .matcher(info.substring(info.indexOf("<p>It may use")))
            .results()
            .forEach(used -> allowed.add(used.group(1)));
        noClasses()
            .that()
            .resideInAPackage(name)
            .should()
            .dependOnClassesThat(
                DescribedPredicate.describe(
                    "its package-info does not list",
                    (JavaClass other) ->
                        other.getPackageName().startsWith(INTERNAL)
                            && !other.getPackageName().equals(name)
                            && !allowed.contains(
                                other.getPackageName().substring(INTERNAL.length()))))
            .allowEmptyShould(name.contains(".web"))
            .check(classes);
      }
    }
  }

  @Test
  void noClassNameIsUsedTwice() {
    Set<Path> names = new HashSet<>();
    assertEquals(
        List.of(),
        sources.stream()
            .filter(file -> !file.endsWith("package-info.java") && !names.add(file.getFileName()))
            .toList());
  }
}
