package org.pafkit.bench.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pafkit.internal.reader.DamagedFiles;

/**
 * Jazzer's target: any bytes as a file, or if they start as XML does, as the content of an .ods.
 */
public final class ReaderFuzzer {
  private ReaderFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    Path file = Path.of("input-" + ProcessHandle.current().pid());
    boolean xml = bytes.length > 1 && bytes[0] == '<' && bytes[1] == '?';
    var unused = DamagedFiles.rows(Files.write(file, xml ? DamagedFiles.ods(bytes) : bytes));
  }
}
