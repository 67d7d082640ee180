package org.pafkit.internal.addin;

import static org.pafkit.testing.Calc.as;

import com.sun.star.accessibility.AccessibleRole;
import com.sun.star.accessibility.XAccessible;
import com.sun.star.accessibility.XAccessibleComponent;
import com.sun.star.accessibility.XAccessibleContext;
import com.sun.star.awt.XExtendedToolkit;
import com.sun.star.awt.XTopWindow;
import com.sun.star.awt.XWindow2;
import com.sun.star.frame.XTitle;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.pafkit.testing.Calc;
import org.pafkit.testing.Document;
import org.pafkit.testing.Programs;

/** A virtual display with a keyboard, and a Calc on it. Screenshots go to target/screens. */
final class Screen implements AutoCloseable {
  private final Path frames = Files.createTempDirectory("screen");
  private final Process server;
  private final String display;
  private final String language;
  final Calc calc;

  Screen(String language) throws Exception {
    this.language = language;
    server =
        new ProcessBuilder(
                "Xvfb",
                "-displayfd",
                "1",
                "-noreset",
                "-nolisten",
                "tcp",
                "-screen",
                "0",
                "1100x700x24",
                "-fbdir",
                frames.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (BufferedReader number = server.inputReader()) {
      display = ":" + number.readLine();
      calc = Calc.onScreen(display, language);
    } catch (Exception e) {
      server.destroy();
      throw e;
    }
  }

  private String xdotool(String... arguments) throws IOException {
    ProcessBuilder builder = new ProcessBuilder("xdotool");
    builder.command().addAll(List.of(arguments));
    builder.environment().put("DISPLAY", display);
    return Programs.run(builder);
  }

  /** Gives the keyboard to the window of this title, as a window manager would. */
  void focus(String title) throws Exception {
    await(
        "the window " + title,
        () -> {
          try {
            xdotool(
                "search", "--onlyvisible", "--name", title, "windowraise", "windowfocus", "--sync");
            return true;
          } catch (IOException notYet) {
            return false;
          }
        });
    Thread.sleep(300);
  }

  void fill(String title) throws Exception {
    focus(title);
    xdotool("getwindowfocus", "windowmove", "0", "0", "windowsize", "1100", "700");
  }

  /** Chooses an entry of the pafkit menu by its letter. */
  void choose(Document document, String key) throws Exception {
    focus(as(XTitle.class, document.component()).getTitle());
    press("alt+k");
    shoot("menu");
    press(key);
  }

  /** Waits for a dialog with some words in it, gives it the keyboard and takes its picture. */
  void meet(String title, String words, String picture) throws Exception {
    await(words, () -> dialogs().contains(words));
    focus(title);
    shoot(picture);
  }

  /** Presses keys that end the open dialog. */
  void leave(String... keys) throws Exception {
    String dialog = xdotool("getwindowfocus").strip();
    press(keys);
    // Reading a dialog while it closes would race with LibreOffice.
    await(
        "the dialog close",
        () -> {
          try {
            return xdotool("search", "--onlyvisible", "--name", "")
                .lines()
                .noneMatch(dialog::equals);
          } catch (IOException vanishing) {
            return false;
          }
        });
    Thread.sleep(300);
  }

  void type(String text) throws IOException {
    xdotool("type", "--delay", "15", "--", text);
  }

  void press(String... keys) throws Exception {
    for (String key : keys) {
      xdotool("key", key);
      Thread.sleep(200);
    }
  }

  /** A control of the dialog in front, as a screen reader finds it. */
  record Control(String name, short role, int x, int y, int width) {}

  /** Those that are on show in the dialog that was opened last. */
  List<Control> controls() throws Exception {
    XExtendedToolkit toolkit = calc.service(XExtendedToolkit.class, "com.sun.star.awt.Toolkit");
    List<Control> controls = new ArrayList<>();
    XTopWindow window = toolkit.getActiveTopWindow();
    XAccessibleContext dialog =
        window == null ? null : as(XAccessible.class, window).getAccessibleContext();
    for (int i = 0; dialog != null && i < dialog.getAccessibleChildCount(); i++) {
      XAccessibleContext part = dialog.getAccessibleChild(i).getAccessibleContext();
      XAccessibleComponent place = as(XAccessibleComponent.class, part);
      controls.add(
          new Control(
              part.getAccessibleName(),
              part.getAccessibleRole(),
              place.getLocationOnScreen().X,
              place.getLocationOnScreen().Y + place.getSize().Height / 2,
              place.getSize().Width));
    }
    return controls;
  }

  /** The first control of a kind whose name starts so. */
  Control control(short role, String name) throws Exception {
    return controls().stream()
        .filter(one -> one.role() == role && one.name().startsWith(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No control " + name));
  }

  /** The lists to the right of a label. */
  List<Control> beside(String label) throws Exception {
    List<Control> all = controls();
    Control text =
        all.stream()
            .filter(one -> one.role() == AccessibleRole.LABEL && one.name().equals(label))
            .findFirst()
            .orElseThrow(() -> new AssertionError("No label " + label + " among " + all));
    return all.stream()
        .filter(
            one ->
                one.role() != AccessibleRole.LABEL
                    && one.x() > text.x()
                    && Math.abs(one.y() - text.y()) < 8)
        .sorted(Comparator.comparingInt(Control::x))
        .toList();
  }

  void click(Control control) throws Exception {
    click(control.x() + 8, control.y());
  }

  private void click(int x, int y) throws Exception {
    xdotool("mousemove", "" + x, "" + y, "click", "1");
    Thread.sleep(250);
  }

  /** Drops a list down with the mouse, and goes to its entry of this place. */
  void pick(Control list, int place) throws Exception {
    click(list.x() + list.width() - 8, list.y());
    xdotool(
        Stream.of(
                List.of("key", "--delay", "30", "Home"),
                Collections.nCopies(place, "Down"),
                List.of("Return"))
            .flatMap(List::stream)
            .toArray(String[]::new));
    Thread.sleep(250);
  }

  /** Types over what a field holds. */
  void replace(Control field, String text) throws Exception {
    click(field);
    press("ctrl+a");
    type(text);
  }

  /** What a screen reader would find in the open dialogs. */
  String dialogs() throws Exception {
    try {
      return openDialogs();
    } catch (RuntimeException | com.sun.star.lang.IndexOutOfBoundsException closing) {
      Thread.sleep(200);
      return openDialogs();
    }
  }

  private String openDialogs() throws Exception {
    XExtendedToolkit toolkit = calc.service(XExtendedToolkit.class, "com.sun.star.awt.Toolkit");
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < toolkit.getTopWindowCount(); i++) {
      XTopWindow window = toolkit.getTopWindow(i);
      if (window != null && as(XWindow2.class, window).isVisible()) {
        XAccessibleContext context = as(XAccessible.class, window).getAccessibleContext();
        if (context.getAccessibleRole() == AccessibleRole.DIALOG
            || context.getAccessibleRole() == AccessibleRole.ALERT) {
          read(context, text);
        }
      }
    }
    return text.toString();
  }

  private static void read(XAccessibleContext part, StringBuilder text) throws Exception {
    text.append(part.getAccessibleName()).append('\n');
    var words =
        com.sun.star.uno.UnoRuntime.queryInterface(
            com.sun.star.accessibility.XAccessibleText.class, part);
    if (words != null) {
      text.append(words.getText()).append('\n');
    }
    // Only lists have more, such as that of all functions.
    for (int i = 0;
        i
            < Math.min(
                part.getAccessibleRole() == AccessibleRole.DIALOG ? 100 : 30,
                part.getAccessibleChildCount());
        i++) {
      XAccessible child = part.getAccessibleChild(i);
      if (child != null) {
        read(child.getAccessibleContext(), text);
      }
    }
  }

  /** Waits for up to a minute, and fails with a screenshot. */
  void await(String what, Callable<Boolean> done) throws Exception {
    long deadline = System.nanoTime() + 60_000_000_000L;
    while (!done.call()) {
      if (System.nanoTime() > deadline) {
        shoot("failure");
        throw new AssertionError("Never saw " + what + ". The dialogs say: " + dialogs());
      }
      Thread.sleep(200);
    }
  }

  /** Saves the screen in X's own format, which ImageMagick converts. */
  void shoot(String name) throws Exception {
    Thread.sleep(400);
    Files.copy(
        frames.resolve("Xvfb_screen0"),
        Files.createDirectories(Path.of("target/screens")).resolve(name + "-" + language + ".xwd"),
        java.nio.file.StandardCopyOption.REPLACE_EXISTING);
  }

  @Override
  public void close() throws IOException {
    try {
      calc.close();
    } finally {
      server.destroy();
      server.onExit().join();
      Programs.run("rm", "-rf", frames.toString());
    }
  }
}
