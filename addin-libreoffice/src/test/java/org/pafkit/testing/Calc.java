package org.pafkit.testing;

import com.sun.star.awt.XRequestCallback;
import com.sun.star.beans.PropertyValue;
import com.sun.star.bridge.UnoUrlResolver;
import com.sun.star.comp.helper.Bootstrap;
import com.sun.star.connection.NoConnectException;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XDesktop;
import com.sun.star.lang.DisposedException;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A real LibreOffice in a profile of its own, reached over a UNO pipe. Without one, tests fail. */
public final class Calc implements AutoCloseable {
  private static final Path OXT = Committed.ROOT.resolve("addin-libreoffice/target/pafkit.oxt");

  private final Path home = Files.createTempDirectory("calc");
  private final String profile = "-env:UserInstallation=" + home.toUri() + "profile";
  private final Process process;
  private final XComponentContext context;

  private Calc(boolean extension, String settings) throws Exception {
    this(extension, settings, "");
  }

  private Calc(boolean extension, String settings, String display) throws Exception {
    if (extension) {
      install();
    }
    Files.writeString(
        Files.createDirectories(home.resolve("profile/user")).resolve("registrymodifications.xcu"),
        "<oor:items xmlns:oor=\"http://openoffice.org/2001/registry\">"
            + settings
            + "</oor:items>");
    String pipe = "pipe,name=" + home.getFileName() + ";urp;";
    ProcessBuilder builder =
        new ProcessBuilder("soffice", profile, "--norestore", "--accept=" + pipe);
    builder
        .command()
        .addAll(display.isEmpty() ? List.of("--headless") : List.of("--nologo", "--nodefault"));
    builder.environment().put("DISPLAY", display);
    builder.environment().put("SAL_USE_VCLPLUGIN", display.isEmpty() ? "svp" : "gen");
    builder.environment().put("LC_ALL", "C.UTF-8");
    process =
        builder.redirectErrorStream(true).redirectOutput(home.resolve("log").toFile()).start();
    try {
      context = connect(pipe);
    } catch (Exception | LinkageError e) {
      end();
      throw e;
    }
  }

  public static Calc withExtension() throws Exception {
    return new Calc(true, "");
  }

  public static Calc withoutMacros() throws Exception {
    return new Calc(
        true, setting("Office.Common/Security/Scripting", "DisableMacrosExecution", "true"));
  }

  /** With the number and formula conventions of a locale, such as de-DE. */
  public static Calc withExtension(String locale) throws Exception {
    return new Calc(true, setting("Setup/L10N", "ooSetupSystemLocale", locale));
  }

  /** With real windows on an X display, and its menus in a language such as zh-CN. */
  public static Calc onScreen(String display, String language) throws Exception {
    return new Calc(
        true,
        setting("Office.Linguistic/General", "UILocale", language)
            + setting("Setup/L10N", "ooLocale", language)
            + setting("Setup/Product", "ooSetupLastVersion", "99.9")
            + setting("Office.Common/Misc", "ShowTipOfTheDay", "false")
            + setting("Office.Common/Misc", "FirstRun", "false"),
        display);
  }

  /** Makes calls on the thread that a user's own would run on. */
  public <T> T onMainThread(Callable<T> calls) throws Exception {
    FutureTask<T> task = new FutureTask<>(calls);
    service(XRequestCallback.class, "com.sun.star.awt.AsyncCallback")
        .addCallback(unused -> task.run(), "");
    return task.get(60, TimeUnit.SECONDS);
  }

  public Path profile() {
    return home.resolve("profile");
  }

  public List<Document> documents() throws Exception {
    List<Document> documents = new ArrayList<>();
    var all =
        service(XDesktop.class, "com.sun.star.frame.Desktop").getComponents().createEnumeration();
    while (all.hasMoreElements()) {
      documents.add(new Document(as(com.sun.star.lang.XComponent.class, all.nextElement())));
    }
    return documents;
  }

  /** The stand-in for a user of Excel, who has installed nothing. */
  public static Calc withoutExtension() throws Exception {
    return new Calc(false, "");
  }

  private static String setting(String path, String name, String value) {
    return "<item oor:path=\"/org.openoffice.%s\"><prop oor:name=\"%s\"><value>%s</value></prop></item>"
        .formatted(path, name, value);
  }

  private void install() throws Exception {
    List<String> command = new ArrayList<>();
    Path copy = Files.copy(OXT, home.resolve("pafkit.oxt"));
    if (System.getProperty("user.name").equals("root")) {
      // unopkg will not install into a profile for root.
      Programs.run("chown", "-R", "nobody", home.toString());
      command.addAll(
          List.of(
              "setpriv",
              "--reuid=nobody",
              "--regid=65534",
              "--clear-groups",
              "env",
              "-i",
              "-C",
              home.toString(),
              "PATH=/usr/bin:/bin",
              "HOME=" + home));
    }
    command.addAll(List.of("unopkg", "add", "--suppress-license", profile, copy.toString()));
    Programs.run(command.toArray(String[]::new));
  }

  private XComponentContext connect(String pipe) throws Exception {
    var resolver =
        UnoUrlResolver.create(Bootstrap.createInitialComponentContext((Map<String, Object>) null));
    for (int attempt = 0; ; attempt++) {
      try {
        return as(
            XComponentContext.class,
            resolver.resolve("uno:" + pipe + "StarOffice.ComponentContext"));
      } catch (NoConnectException e) {
        if (attempt == 600 || !process.isAlive()) {
          throw new IOException(
              "LibreOffice did not start: " + Files.readString(home.resolve("log")), e);
        }
        Thread.sleep(100);
      }
    }
  }

  public static <T> T as(Class<T> type, Object object) {
    return Objects.requireNonNull(UnoRuntime.queryInterface(type, object), type.getName());
  }

  public <T> T service(Class<T> type, String name) throws Exception {
    return as(type, context.getServiceManager().createInstanceWithContext(name, context));
  }

  public static PropertyValue property(String name, Object value) {
    PropertyValue property = new PropertyValue();
    property.Name = name;
    property.Value = value;
    return property;
  }

  public Document createInWindow() throws Exception {
    return load("private:factory/scalc", false);
  }

  public Document create() throws Exception {
    return load("private:factory/scalc", true);
  }

  public Document open(Path file) throws Exception {
    return load(file.toUri().toASCIIString(), true);
  }

  private Document load(String url, boolean hidden) throws Exception {
    // Macros run, since the benchmark compares with a Basic function.
    PropertyValue[] how = {property("Hidden", hidden), property("MacroExecutionMode", (short) 4)};
    return new Document(
        service(XComponentLoader.class, "com.sun.star.frame.Desktop")
            .loadComponentFromURL(url, "_blank", 0, how));
  }

  @Override
  public void close() throws IOException {
    try {
      service(XDesktop.class, "com.sun.star.frame.Desktop").terminate();
      process.onExit().get(20, TimeUnit.SECONDS);
    } catch (DisposedException gone) {
      // It ended before it could answer.
    } catch (Exception e) {
      throw new IOException("LibreOffice did not end when asked", e);
    } finally {
      end();
    }
  }

  private void end() throws IOException {
    List<ProcessHandle> family =
        Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList();
    family.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
    Programs.run("rm", "-rf", home.toString());
  }
}
