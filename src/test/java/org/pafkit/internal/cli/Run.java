package org.pafkit.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command, in this process. */
public record Run(int status, String out, String err) {
  public static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  /** Runs a command line, whose words hold no spaces, with more arguments after it. */
  public static Run line(String words, Object... more) {
    return of(Stream.concat(Arrays.stream(words.split(" ", -1)), Arrays.stream(more)).toArray());
  }

  public Run succeeded() {
    assertEquals(0, status, err);
    return this;
  }

  /** Asserts bad input, told in words that hold these, with no result and no stack trace. */
  public void refused(String... words) {
    assertEquals(2, status, err + out);
    assertEquals("", out);
    assertFalse(err.contains("Exception"), err);
    for (String word : words) {
      assertTrue(err.contains(word), err);
    }
  }

  public List<String> warnings() {
    return err.lines().filter(line -> line.startsWith("Warning: ")).toList();
  }
}
