package org.pafkit.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pafkit.internal.office.Extensions;
import org.pafkit.internal.office.Office;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "install",
    description = "Installs the extension in your LibreOffice.",
    footer = "%nExample:%n  pafkit install")
final class InstallCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = "--profile",
      paramLabel = "DIR",
      description = "A LibreOffice user profile other than your usual one.")
  @Nullable Path profile;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Office office = Office.find();
    new Extensions(office, profile != null ? profile : office.usualProfile()).install();
    spec.commandLine()
        .getErr()
        .println("Installed the pafkit extension. It works from LibreOffice's next start.");
    return 0;
  }
}
