package org.pafkit.internal.cli;

import java.io.IOException;
import org.pafkit.internal.office.Extensions;

final class UninstallCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "uninstall", "Removes the extension from your LibreOffice.", "", OfficeFlags.ALL);
  }

  @Override
  public int run(Call call) throws IOException, InterruptedException {
    Extensions extensions = OfficeFlags.extensions(call);
    if (extensions.state() == Extensions.State.MISSING) {
      call.err().println("The pafkit extension is not installed for this user.");
    } else {
      extensions.uninstall();
      call.err().println("Removed the pafkit extension.");
    }
    return 0;
  }
}
