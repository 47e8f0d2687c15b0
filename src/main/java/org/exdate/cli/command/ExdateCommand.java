package org.exdate.cli.command;

import java.io.PrintWriter;
import org.exdate.cli.context.CommandContext;
import org.exdate.cli.desk.BreaksCommand;
import org.exdate.cli.desk.HistoryCommand;
import org.exdate.cli.desk.ReportCommand;
import org.exdate.cli.desk.SignoffCommand;
import org.exdate.cli.desk.WaitingCommand;
import org.exdate.cli.users.UserCommand;
import org.exdate.support.program.BuildInfo;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The root of the commands. */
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
      WaitingCommand.class,
      SignoffCommand.class,
      HistoryCommand.class,
      ReportCommand.class,
      AuditCommand.class,
      VerifyCommand.class,
      RebuildCommand.class,
      ServeCommand.class,
      UserCommand.class,
      ScheduleCommand.class,
      WorkerCommand.class,
      InitCommand.class,
      CompletionCommand.class
    },
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Finished. Exceptions are a normal result.",
      "1:Exceptions under --fail-on-breaks; a difference or damage.",
      "2:Wrong command line or settings, or a decision that a rule refuses.",
      "3:Could not finish. Nothing was published.",
      "4:Finished but incomplete: a late source, a rejected row, or a notice to review."
    },
    footer = "%nExample:%n  exdate init books && exdate run --home books")
public final class ExdateCommand extends CommandContext {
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

  public ExdateCommand(PrintWriter out, PrintWriter err) {
    super(out, err);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"exdate " + BuildInfo.version()};
    }
  }
}
