package org.exdate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.exdate.cli.command.ExdateCommand;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.LogFile;
import org.exdate.support.error.Failures;
import org.exdate.support.error.WrongUseException;
import picocli.CommandLine;

/** The entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    var out =
        new PrintWriter(
            new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8), 1 << 16));
    var err =
        new PrintWriter(
            new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8), true);
    System.exit(run(out, err, arguments));
  }

  /** Runs one command, and returns its exit code. */
  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    LogFile.silence();
    int exit;
    try {
      exit =
          new CommandLine(new ExdateCommand(out, err))
              .setOut(out)
              .setErr(err)
              .setExpandAtFiles(false)
              .setCaseInsensitiveEnumValuesAllowed(true)
              .registerConverter(LocalDate.class, Main::date)
              .setParameterExceptionHandler((wrong, given) -> wrongUse(wrong, err))
              .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, err))
              .execute(arguments);
    } catch (RuntimeException | Error failure) {
      exit = failed(failure, err);
    }
    if (out.checkError() && exit == Exit.FINISHED) {
      err.println("exdate: the output could not be written whole");
      return Exit.CANNOT_FINISH;
    }
    return exit;
  }

  private static LocalDate date(String text) {
    try {
      if (text.length() == "2021-02-16".length()) {
        return LocalDate.parse(text);
      }
    } catch (DateTimeParseException e) {
      Logger.getGlobal().log(Level.FINE, "Not a date", e);
    }
    throw new CommandLine.TypeConversionException(
        "\"" + text + "\" is not a date such as 2021-02-16");
  }

  private static int wrongUse(CommandLine.ParameterException wrong, PrintWriter err) {
    CommandLine command = wrong.getCommandLine();
    boolean needsCommand = !command.getSubcommands().isEmpty();
    if (needsCommand && "Missing required subcommand".equals(wrong.getMessage())) {
      command.usage(err);
      return Exit.WRONG_USE;
    }
    String message =
        needsCommand
                && wrong instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.isUnknownOption()
            ? "\"" + unmatched.getUnmatched().get(0) + "\" is not a command"
            : String.valueOf(wrong.getMessage()).replaceFirst("^Error: ", "");
    err.println("exdate: " + message);
    CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
    err.println("See \"" + command.getCommandSpec().qualifiedName() + " --help\".");
    return Exit.WRONG_USE;
  }

  private static int failed(Throwable failure, PrintWriter err) {
    Logger.getLogger(Main.class.getName()).log(Level.SEVERE, "The command failed", failure);
    RuntimeException shown = Failures.forUser(failure);
    err.println("exdate: " + shown.getMessage());
    return shown instanceof WrongUseException ? Exit.WRONG_USE : Exit.CANNOT_FINISH;
  }
}
