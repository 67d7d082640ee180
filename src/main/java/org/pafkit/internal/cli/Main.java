package org.pafkit.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import org.pafkit.RefusedException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point. Exit status: 0 done, 2 bad input or usage, 1 anything else. */
@Command(
    name = "pafkit",
    description = "Attributable-risk epidemiology in the spreadsheet.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {NomogramCommand.class, TemplateCommand.class, InstallCommand.class},
    footer = "%nExample:%n  pafkit nomogram -o nomogram.xlsx")
public final class Main {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // Unlike System.out, these streams report a full disk.
    System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  private static PrintWriter writer(FileDescriptor descriptor) {
    return new PrintWriter(new FileOutputStream(descriptor), true, UTF_8);
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    int status =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler((e, unused) -> usage(e, err))
            .setExecutionExceptionHandler((e, command, parsed) -> failure(e, err))
            .execute(args);
    if (out.checkError()) {
      status = failure(new IOException("The result could not be written to standard output."), err);
    }
    err.flush();
    return status;
  }

  private static int usage(ParameterException e, PrintWriter err) {
    err.println("pafkit: " + e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static int failure(Exception e, PrintWriter err) {
    if (e instanceof RefusedException || e instanceof IOException) {
      err.println("pafkit: " + e.getMessage());
      return e instanceof RefusedException ? BAD_INPUT : FAILED;
    }
    err.println("pafkit: this is a fault in pafkit. Please report it, with the lines below.");
    e.printStackTrace(err);
    return FAILED;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"pafkit " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
