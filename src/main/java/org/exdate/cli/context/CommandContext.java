package org.exdate.cli.context;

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
import org.exdate.support.program.ProgressListener;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** What the root command gives to those below it. */
public abstract class CommandContext {
  /** Times are recorded to the second. */
  public static final Clock CLOCK = Clock.tickSeconds(ZoneOffset.UTC);

  @Option(
      names = "--home",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description = "The folder with input/ and output/. Default: the current one.")
  public Path homeFolder = Path.of("");

  private final PrintWriter out;
  private final ProgressListener listener;

  protected CommandContext(PrintWriter out, PrintWriter err) {
    this.out = out;
    listener = new Terminal(err);
  }

  /** For results. */
  public PrintWriter out() {
    return out;
  }

  /** For everything else. */
  public ProgressListener listener() {
    return listener;
  }

  public Home home() {
    if (!Files.isDirectory(homeFolder)) {
      throw new WrongUseException("--home " + homeFolder + ": no such folder");
    }
    return new Home(homeFolder);
  }

  public OpenHome openHome() throws IOException {
    Settings settings = Settings.load(home());
    LogFile.start(home());
    return OpenHome.open(home(), settings, CLOCK, listener);
  }

  /** For commands about past runs, which should not start a history in a folder that is no home. */
  public Home homeWithHistory() {
    if (!Files.isDirectory(home().data())) {
      throw new WrongUseException(
          home().root()
              + " has no data/: nothing has been run there. Use \"exdate run\" first, or name another --home");
    }
    return home();
  }

  public BreakReviewService review() throws IOException {
    Home home = homeWithHistory();
    return new BreakReviewService(home, settingsWithLog(home), CLOCK, listener);
  }

  /** Reads the settings, and starts the home's log. */
  public Settings settingsWithLog(Home home) throws IOException {
    Settings settings = Settings.load(home);
    LogFile.start(home);
    return settings;
  }

  public static Path readable(Path file) {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new CannotFinishException(
          file + ": " + (Files.exists(file) ? "not a file that can be read" : "no such file"));
    }
    return file;
  }
}
