package org.exdate.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneOffset;
import org.exdate.app.OpenHome;
import org.exdate.app.review.BreakReviewService;
import org.exdate.app.settings.Settings;
import org.exdate.cli.terminal.Terminal;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Home;
import org.exdate.support.program.BuildInfo;
import org.exdate.support.program.ProgressListener;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The root of the commands, and what they all share. */
@Command(
    name = "exdate",
    versionProvider = ExdateCommand.Version.class,
    description = "Reconciles listed options and futures across corporate actions.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      RunCommand.class,
      PositionsCommand.class,
      NoticeCommand.class,
      BreaksCommand.class,
      SignoffCommand.class,
      AuditCommand.class,
      VerifyCommand.class,
      RebuildCommand.class,
      ScheduleCommand.class,
      WorkerCommand.class,
      InitCommand.class,
      CompletionCommand.class
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Finished. Exceptions are a normal result.",
      "1:Exceptions under --fail-on-breaks; a difference or damage.",
      "2:Wrong command line or settings.",
      "3:Could not finish. Nothing was published.",
      "4:Finished but incomplete: a rejected row, or a notice to review."
    },
    footer = "%nExample:%n  exdate init books && exdate run --home books")
public final class ExdateCommand {
  /** Times are recorded to the second. */
  static final Clock CLOCK = Clock.tickSeconds(ZoneOffset.UTC);

  @Option(
      names = "--home",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description = "The folder with input/ and output/. Default: the current one.")
  Path homeFolder = Path.of("");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private final PrintWriter out;
  private final ProgressListener listener;

  public ExdateCommand(PrintWriter out, PrintWriter err) {
    this.out = out;
    listener = new Terminal(err);
  }

  /** For results. */
  PrintWriter out() {
    return out;
  }

  /** For everything else. */
  ProgressListener listener() {
    return listener;
  }

  Home home() {
    if (!Files.isDirectory(homeFolder)) {
      throw new WrongUseException("--home " + homeFolder + ": no such folder");
    }
    return new Home(homeFolder);
  }

  OpenHome openHome() throws IOException {
    Settings settings = Settings.load(home());
    LogFile.start(home());
    return OpenHome.open(home(), settings, CLOCK, listener);
  }

  /** For commands about past runs, which should not start a history in a folder that is no home. */
  Home homeWithHistory() {
    if (!Files.isDirectory(home().data())) {
      throw new WrongUseException(
          home().root()
              + " has no data/: nothing has been run there. Use \"exdate run\" first, or name another --home");
    }
    return home();
  }

  BreakReviewService review() throws IOException {
    Home home = homeWithHistory();
    Settings settings = Settings.load(home);
    LogFile.start(home);
    return new BreakReviewService(home, settings, CLOCK, listener);
  }

  static Path readable(Path file) {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new CannotFinishException(
          file + ": " + (Files.exists(file) ? "not a file that can be read" : "no such file"));
    }
    return file;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"exdate " + BuildInfo.version()};
    }
  }
}
