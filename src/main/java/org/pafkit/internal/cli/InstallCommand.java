package org.pafkit.internal.cli;

import java.io.IOException;
import java.util.List;
import org.pafkit.internal.office.Extensions;
import org.pafkit.internal.office.Office;

final class InstallCommand implements Command {
  private static final Flag PROFILE =
      Flag.of("--profile", "DIR", "A LibreOffice user profile other than your usual one.");

  @Override
  public Usage usage() {
    return new Usage(
        "install", "Installs the extension in your LibreOffice.", "", List.of(PROFILE));
  }

  @Override
  public int run(Call call) throws IOException, InterruptedException {
    Office office = Office.find();
    new Extensions(office, call.has(PROFILE) ? call.path(PROFILE) : office.usualProfile())
        .install();
    call.err().println("Installed the pafkit extension. It works from LibreOffice's next start.");
    return 0;
  }
}
