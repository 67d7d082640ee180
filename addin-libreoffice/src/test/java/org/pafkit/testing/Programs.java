package org.pafkit.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;

/** Runs the other programs that tests rely on. */
public final class Programs {
  private Programs() {}

  /** What the program printed. It must succeed. */
  public static String run(String... command) throws IOException {
    return run(new ProcessBuilder(command));
  }

  public static String run(ProcessBuilder builder) throws IOException {
    Process process = builder.redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(String.join(" ", builder.command()) + " failed: " + output);
    }
    return output;
  }
}
