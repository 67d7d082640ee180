package org.pafkit.internal.launcher;

/** The jar's entry point. It is compiled for Java 8, so that an old Java can say what is wrong. */
public final class Launcher {
  private Launcher() {}

  public static void main(String[] args) throws ReflectiveOperationException {
    Class<?> main;
    try {
      main = Class.forName("org.pafkit.internal.cli.Main");
    } catch (UnsupportedClassVersionError e) {
      System.err.println(
          "pafkit needs Java 17 or later, but this is Java "
              + System.getProperty("java.version")
              + ". Install a newer one, or set JAVA_HOME to it.");
      System.exit(1);
      return;
    }
    main.getMethod("main", String[].class).invoke(null, (Object) args);
  }
}
