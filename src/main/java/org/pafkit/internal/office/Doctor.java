package org.pafkit.internal.office;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pafkit.exposure.Paf;
import org.pafkit.internal.text.Decimals;

/**
 * Proves an installation by computing a PAF in headless Calc, or names what is wrong and its
 * remedy.
 */
public record Doctor(Extensions extensions, Consumer<String> report) {
  private static final int LEAST_JAVA = 17;

  /** A spreadsheet with one formula and no stored result, which Calc must therefore compute. */
  private static final String PROBE =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0"
       xmlns:table="urn:oasis:names:tc:opendocument:xmlns:table:1.0" xmlns:of="urn:oasis:names:tc:opendocument:xmlns:of:1.2"
       office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
      <office:body><office:spreadsheet><table:table table:name="probe"><table:table-row>
      <table:table-cell table:formula="of:=ROUND(1000000*PAFKIT.PAF(0.15;5.5))"/>
      </table:table-row></table:table></office:spreadsheet></office:body></office:document>
      """;

  /** Reports each finding, and says whether all is well. */
  public boolean examine() throws IOException, InterruptedException {
    report.accept("ok       LibreOffice is in " + extensions.office().program());
    List<String> faults = new ArrayList<>();
    if (extensions.office().isRunning(extensions.profile())) {
      faults.add(
          "LibreOffice is running, and sees no change to its extensions until it starts again."
              + " Close all its windows, and its quickstarter.");
    }
    Extensions.State state = extensions.state();
    if (state == Extensions.State.OTHER_VERSION) {
      faults.add(
          "The extension is outdated: it is not the one that this pafkit carries. Run: pafkit"
              + " install");
    }
    try (Scratch scratch = new Scratch()) {
      Path profile = scratch.folder().resolve("profile");
      Optional<String> shown = compute(scratch, profile);
      if (shown.equals(Optional.of(Long.toString(Math.round(1e6 * Paf.levin(0.15, 5.5)))))) {
        report.accept(
            "ok       Calc computes =PAF(15%, 5.5) as "
                + Decimals.percent(Long.parseLong(shown.get()) / 1e6, 1));
      } else if (shown.isEmpty()) {
        faults.add(
            "LibreOffice could not open a spreadsheet. "
                + extensions.office().platform().partRemedy("Calc", "libreoffice-calc")
                + ".");
      } else if (state == Extensions.State.MISSING) {
        faults.add(
            "The extension is not installed, so pafkit formulas show #NAME?. Run: pafkit install");
      } else {
        faults.add(
            "pafkit formulas show "
                + shown.get()
                + ". "
                + javaRemedy(extensions.office().platform(), javaSettings(profile)));
      }
    }
    faults.forEach(fault -> report.accept("PROBLEM  " + fault));
    return faults.isEmpty();
  }

  /**
   * Works on a copy of the profile's extensions and Java settings, so that the user's own is left
   * alone.
   */
  private Optional<String> compute(Scratch scratch, Path profile)
      throws IOException, InterruptedException {
    Scratch.copy(
        extensions.profile().resolve(Extensions.PACKAGES), profile.resolve(Extensions.PACKAGES));
    for (Path settings : javaFiles(extensions.profile())) {
      Scratch.copy(settings, profile.resolve(extensions.profile().relativize(settings)));
    }
    Path probe = Files.writeString(scratch.folder().resolve("probe.fods"), PROBE);
    List<String> command = new ArrayList<>(extensions.office().command("soffice", profile));
    command.addAll(
        List.of(
            "--headless",
            "--convert-to",
            "csv",
            "--outdir",
            scratch.folder().toString(),
            probe.toString()));
    var unused = scratch.run(command);
    Path result = scratch.folder().resolve("probe.csv");
    return Files.exists(result)
        ? Optional.of(new String(Files.readAllBytes(result), UTF_8).strip())
        : Optional.empty();
  }

  private static List<Path> javaFiles(Path profile) throws IOException {
    return Scratch.tree(profile.resolve("user/config")).stream()
        .filter(file -> String.valueOf(file.getFileName()).startsWith("javasettings"))
        .toList();
  }

  private static String javaSettings(Path profile) throws IOException {
    List<Path> files = javaFiles(profile);
    return files.isEmpty() ? "" : Files.readString(files.get(0));
  }

  /** What to do, by what LibreOffice's settings say of its Java. */
  static String javaRemedy(Platform platform, String settings) {
    String where =
        (platform.isMac() ? " under LibreOffice > Preferences" : " under Tools > Options")
            + " > LibreOffice > Advanced.";
    if (Pattern.compile("<enabled[^>]*>false<").matcher(settings).find()) {
      return "Java is switched off in LibreOffice. Tick \"Use a Java runtime environment\"" + where;
    }
    Matcher version = Pattern.compile("<version>(?:1\\.)?(\\d+)").matcher(settings);
    if (!version.find()) {
      return "LibreOffice has no Java. " + platform.javaRemedy() + ", and choose it" + where;
    }
    return Integer.parseInt(version.group(1)) < LEAST_JAVA
        ? "LibreOffice uses Java "
            + version.group(1)
            + ", which is too old. "
            + platform.javaRemedy()
            + ", and choose it"
            + where
        : "LibreOffice has Java "
            + version.group(1)
            + ", but cannot start the extension. "
            + platform.partRemedy("Java support", "libreoffice-java-common")
            + ", then run: pafkit uninstall, and pafkit install";
  }
}
