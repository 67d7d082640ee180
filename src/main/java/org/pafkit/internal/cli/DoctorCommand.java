package org.pafkit.internal.cli;

import java.io.IOException;
import org.pafkit.internal.office.Doctor;

final class DoctorCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "doctor",
        "Checks the installation by computing a PAF in Calc, and says what to do if that fails.",
        "",
        OfficeFlags.ALL);
  }

  @Override
  public int run(Call call) throws IOException, InterruptedException {
    return new Doctor(OfficeFlags.extensions(call), call.out()::println).examine() ? 0 : 1;
  }
}
