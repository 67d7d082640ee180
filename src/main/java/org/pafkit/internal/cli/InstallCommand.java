package org.pafkit.internal.cli;

import java.io.IOException;
import org.pafkit.internal.office.Extensions;

final class InstallCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "install",
        "Installs the extension in your LibreOffice, over any older copy.",
        "--office /opt/libreoffice7.6",
        OfficeFlags.ALL);
  }

  @Override
  public int run(Call call) throws IOException, InterruptedException {
    Extensions extensions = OfficeFlags.extensions(call);
    if (extensions.state() == Extensions.State.CURRENT) {
      call.err().println("This version of the pafkit extension is installed already.");
    } else {
      extensions.install();
      call.err().println("Installed the pafkit extension. 'pafkit doctor' checks that it works.");
    }
    return 0;
  }
}
