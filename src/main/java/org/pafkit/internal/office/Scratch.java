package org.pafkit.internal.office;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A temporary folder, and the programs that are run in it. */
final class Scratch implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 180;

  record Outcome(int status, String output) {}

  private final Path folder = Files.createTempDirectory("pafkit");

  Scratch() throws IOException {}

  Path folder() {
    return folder;
  }

  Outcome run(List<String> command) throws IOException, InterruptedException {
    Path log = Files.createTempFile(folder, "run", ".log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    process.getOutputStream().close();
    if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new IOException(
          command.get(0)
              + " did not finish in "
              + PATIENCE_SECONDS
              + " seconds. Close LibreOffice and try again.");
    }
    return new Outcome(
        process.exitValue(), new String(Files.readAllBytes(log), Charset.defaultCharset()).strip());
  }

  /** Copies a folder, if it exists, to a place that is still free. */
  static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.toAbsolutePath().resolveSibling(".").normalize());
    for (Path path : tree(from)) {
      Files.copy(path, to.resolve(from.relativize(path)), LinkOption.NOFOLLOW_LINKS);
    }
  }

  static void delete(Path root) throws IOException {
    List<Path> paths = tree(root);
    for (int i = paths.size() - 1; i >= 0; i--) {
      Files.deleteIfExists(paths.get(i));
    }
  }

  /** A folder and all that is in it, parents first. */
  static List<Path> tree(Path root) throws IOException {
    if (!Files.exists(root)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(root)) {
      return paths.toList();
    }
  }

  @Override
  public void close() throws IOException {
    delete(folder);
  }
}
