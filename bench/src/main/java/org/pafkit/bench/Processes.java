package org.pafkit.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pafkit.testing.Committed;
import org.pafkit.testing.Programs;

/** Times whole processes, with GNU time for their memory. */
final class Processes {
  record Cost(double seconds, double megabytes) {}

  private Processes() {}

  static List<String> pafkit(String arguments) {
    return Stream.concat(
            Stream.of(
                "java",
                "-Xmx1g",
                "-jar",
                Committed.ROOT.resolve("src/target/pafkit.jar").toString()),
            Arrays.stream(arguments.split(" ", -1)))
        .toList();
  }

  /** The command as the release's own script starts it, from a copy in a folder. */
  static List<String> launched(Path folder, String arguments) throws IOException {
    for (String file : List.of("src/release/pafkit", "src/target/pafkit.jar")) {
      Files.copy(
          Committed.ROOT.resolve(file),
          folder.resolve(Path.of(file).getFileName()),
          StandardCopyOption.REPLACE_EXISTING);
    }
    return Stream.concat(Stream.of("sh", "pafkit"), Arrays.stream(arguments.split(" ", -1)))
        .toList();
  }

  /** The least time and the greatest memory of three runs in a folder. */
  static Cost bestOfThree(Path folder, List<String> command) throws IOException {
    double seconds = Double.POSITIVE_INFINITY;
    double megabytes = 0;
    for (int run = 0; run < 3; run++) {
      Programs.run(
          new ProcessBuilder(
                  Stream.concat(
                          Stream.of("/usr/bin/time", "-o", "cost", "-f", "%e %M"), command.stream())
                      .toList())
              .directory(folder.toFile()));
      String[] cost = Files.readString(folder.resolve("cost")).strip().split(" ", -1);
      seconds = Math.min(seconds, Double.parseDouble(cost[0]));
      megabytes = Math.max(megabytes, Double.parseDouble(cost[1]) / 1024);
    }
    return new Cost(seconds, megabytes);
  }
}
