package org.pafkit.bench.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/**
 * Gives two builds of the command the same random analyses, and fails if they differ in a status, a
 * message, a workbook's content, or a number beyond its ninth digit. See bin/compare.
 */
public final class Comparison {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+\\.\\d+(?:[eE][-+]?\\d+)?");
  private static final List<String> LANGUAGES = List.of("en", "zh-CN", "zh-TW");

  private Comparison() {}

  /** Takes the two jars, a folder to work in, and the number of analyses. */
  public static void main(String[] args) throws Exception {
    Method before = command(args[0]);
    Method after = command(args[1]);
    int count = Integer.parseInt(args[3]);
    int refused = 0;
    int different = 0;
    for (int seed = 0; seed < count; seed++) {
      RandomCall call = new RandomCall(seed);
      Path table = Files.writeString(Path.of(args[2], seed + ".csv"), call.table.toString(), UTF_8);
      Path workbook = Path.of(args[2], "result.xlsx");
      List<String> words = new ArrayList<>(call.words);
      words.add(table.toString());
      words.addAll(
          seed % 7 == 0
              ? List.of("-o", workbook.toString(), "--lang", LANGUAGES.get(seed % 3))
              : List.of("--format", seed % 7 == 1 ? "table" : "csv"));
      List<String> expected = outcome(before, words, workbook);
      List<String> found = outcome(after, words, workbook);
      refused += expected.get(0).equals("status 0") ? 0 : 1;
      int line = 0;
      while (line < expected.size() - 1 && agree(expected.get(line), found.get(line))) {
        line++;
      }
      if (!agree(expected.get(line), found.get(line))) {
        different++;
        System.out.printf(
            "pafkit %s%n  was: %s%n  now: %s%n",
            String.join(" ", words), expected.get(line), found.get(line));
      }
    }
    System.out.printf(
        "%d analyses, of which %d were refusals: %d differ.%n", count, refused, different);
    System.exit(different == 0 ? 0 : 1);
  }

  /** The command of a jar, which sees none of the other's classes. */
  private static Method command(String jar) throws IOException, ReflectiveOperationException {
    URL[] path = {Path.of(jar).toUri().toURL()};
    Method run =
        new URLClassLoader(path, ClassLoader.getPlatformClassLoader())
            .loadClass("org.pafkit.internal.cli.Main")
            .getDeclaredMethod("run", PrintWriter.class, PrintWriter.class, String[].class);
    run.setAccessible(true);
    return run;
  }

  /**
   * The status, the lines that were printed but for those of progress, the workbook, and an end.
   */
  private static List<String> outcome(Method command, List<String> words, Path workbook)
      throws ReflectiveOperationException, IOException, SAXException, ParserConfigurationException {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Thread.currentThread().setContextClassLoader(command.getDeclaringClass().getClassLoader());
    Object status =
        command.invoke(
            null, new PrintWriter(out), new PrintWriter(err), words.toArray(String[]::new));
    List<String> lines = new ArrayList<>(List.of("status " + status));
    out.toString().lines().forEach(lines::add);
    err.toString().replaceAll("[^\r\n]*\r", "").lines().forEach(lines::add);
    if (Files.exists(workbook)) {
      try (ZipFile zip = new ZipFile(workbook.toFile())) {
        for (ZipEntry part : Collections.list(zip.entries())) {
          lines.add(part.getName());
          describe(
              DocumentBuilderFactory.newDefaultInstance()
                  .newDocumentBuilder()
                  .parse(zip.getInputStream(part)),
              lines);
        }
      }
      Files.delete(workbook);
    }
    lines.add("(the end)");
    return lines;
  }

  /** A line for each node of a part, however its XML is spelt. */
  private static void describe(Node node, List<String> lines) {
    lines.add(node.getNodeName() + " " + node.getNodeValue());
    for (int i = 0; node.hasAttributes() && i < node.getAttributes().getLength(); i++) {
      lines.add(node.getAttributes().item(i).toString());
    }
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      describe(child, lines);
    }
  }

  private static boolean agree(String expected, String found) {
    Matcher one = NUMBER.matcher(expected);
    Matcher other = NUMBER.matcher(found);
    while (one.find() && other.find()) {
      double value = Double.parseDouble(one.group());
      if (Math.abs(value - Double.parseDouble(other.group())) > 1e-9 * Math.abs(value) + 1e-13) {
        return false;
      }
    }
    return one.replaceAll("#").equals(other.replaceAll("#"));
  }
}
