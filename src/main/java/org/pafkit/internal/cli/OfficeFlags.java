package org.pafkit.internal.cli;

import java.io.IOException;
import java.util.List;
import org.pafkit.internal.office.Extensions;
import org.pafkit.internal.office.Office;
import org.pafkit.internal.office.Platform;

/** The flags of the commands that work on the user's LibreOffice. */
final class OfficeFlags {
  private static final Flag OFFICE =
      Flag.of("--office", "DIR", "The folder of LibreOffice, if it is not in a usual place.");
  private static final Flag PROFILE =
      Flag.of("--profile", "DIR", "A LibreOffice user profile other than your usual one.");

  static final List<Flag> ALL = List.of(OFFICE, PROFILE);

  private OfficeFlags() {}

  static Extensions extensions(Call call) throws IOException {
    Platform platform = Platform.current();
    return new Extensions(
        call.has(OFFICE) ? Office.at(platform, call.path(OFFICE)) : Office.find(platform),
        call.has(PROFILE) ? call.path(PROFILE) : platform.usualProfile());
  }
}
