package org.exdate.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.exdate.app.OpenHome;
import org.exdate.app.audit.Period;
import org.exdate.app.batch.RemoteWorkers;
import org.exdate.app.batch.remote.Dispatcher;
import org.exdate.app.input.Backlog;
import org.exdate.app.input.InputFolders;
import org.exdate.app.input.InputOverrides;
import org.exdate.app.run.DayResult;
import org.exdate.app.settings.Settings;
import org.exdate.cli.context.DayRange;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.Subcommand;
import org.exdate.cli.terminal.RunSummary;
import org.exdate.cli.terminal.TextTable;
import org.exdate.domain.calendar.BusinessCalendar;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Home;
import org.exdate.support.text.EnglishText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    header = "Reconcile the days that are new or changed, or those named.",
    description =
        "Without a date it takes every day under input/ that is new, or whose folder or notices changed, oldest first, and leaves signed days alone.",
    footer =
        "%nExamples:%n  exdate run%n  exdate run --date 2021-02-16 --clearing ~/report.xml --fail-on-breaks%n  exdate run --distributed")
final class RunCommand extends Subcommand {
  @Option(names = "--date", paramLabel = "D", description = "Reconcile this day, again if need be.")
  @Nullable LocalDate date;

  @Mixin DayRange range = new DayRange();

  @Option(
      names = "--broker",
      paramLabel = "PATH",
      description = "A file or folder in place of the day's broker/. Needs --date.")
  List<Path> broker = new ArrayList<>();

  @Option(
      names = "--clearing",
      paramLabel = "PATH",
      description = "A file or folder in place of the day's clearing/. Needs --date.")
  List<Path> clearing = new ArrayList<>();

  @Option(
      names = "--memos",
      paramLabel = "PATH",
      description = "A file or folder in place of input/memos/.")
  List<Path> memos = new ArrayList<>();

  @Option(names = "--fail-on-breaks", description = "Exit 1 if there are exceptions.")
  boolean failOnBreaks;

  @Option(
      names = "--distributed",
      description =
          "Let \"exdate worker\" processes read and match. Needs the settings database.url and workers.amqp.")
  boolean distributed;

  @Override
  public Integer call() throws IOException {
    var overrides = new InputOverrides(broker, clearing, memos);
    warnOfUnread();
    Optional<List<LocalDate>> named = namedDays();
    PoiPreloader.start();
    try (RemoteWorkers workers = distributed ? reachWorkers() : null;
        OpenHome openHome = exdate().openHome()) {
      int exit = Exit.FINISHED;
      var due =
          new TreeSet<>(named.isPresent() ? named.get() : dueDays(openHome.backlog(overrides)));
      for (LocalDate day = due.pollFirst(); day != null; day = due.pollFirst()) {
        exit = Exit.worse(exit, reconcile(openHome, day, overrides, workers));
        if (named.isEmpty()) {
          openHome.outdatedBy(day).ifPresent(due::add);
        }
      }
      return exit;
    }
  }

  private void warnOfUnread() throws IOException {
    List<String> unread = new InputFolders(exdate().home()).unread();
    if (!unread.isEmpty()) {
      tell(
          "Not read: "
              + TextTable.plain(unread.get(0))
              + (unread.size() == 1
                  ? ""
                  : " and " + EnglishText.number(unread.size() - 1) + " more")
              + ". Notices go in input/memos/, and a day's folder is named like input/2021-02-16/.");
    }
  }

  private RemoteWorkers reachWorkers() throws IOException {
    Home home = exdate().home();
    return Dispatcher.connect(home, Settings.load(home), exdate().listener());
  }

  private Optional<List<LocalDate>> namedDays() throws IOException {
    Optional<Period> period = range.period();
    if (date != null && period.isPresent()) {
      throw new WrongUseException("give --date, or --from and --to, not both");
    }
    if (date != null) {
      return Optional.of(List.of(date));
    }
    if (!broker.isEmpty() || !clearing.isEmpty()) {
      throw new WrongUseException(
          (broker.isEmpty() ? "--clearing" : "--broker")
              + " needs --date, to say which day the files are for");
    }
    Home home = exdate().home();
    BusinessCalendar calendar = Settings.load(home).calendars().home();
    List<LocalDate> days =
        new InputFolders(home)
            .days().stream().filter(day -> period.isEmpty() || period.get().contains(day)).toList();
    if (days.isEmpty()) {
      throw new CannotFinishException(
          home.input()
              + " has no day's folder"
              + period
                  .map(asked -> " from " + asked.first() + " to " + asked.last())
                  .orElse(
                      ", such as input/2021-02-16/ with broker/ and clearing/ in it; \"exdate init\" writes a sample"));
    }
    period
        .map(
            asked ->
                calendar.days(asked.first(), asked.last()).stream()
                    .filter(day -> !days.contains(day))
                    .toList())
        .filter(missing -> !missing.isEmpty())
        .ifPresent(
            missing ->
                tell(
                    "No folder under input/ for "
                        + EnglishText.days(missing, "business day")
                        + "."));
    return period.map(asked -> days);
  }

  private List<LocalDate> dueDays(Backlog backlog) {
    if (!backlog.signed().isEmpty()) {
      out()
          .println(
              "Signed off, and left alone: " + EnglishText.days(backlog.signed(), "day") + ".");
    }
    for (LocalDate day : backlog.signedButChanged()) {
      out()
          .println(
              day
                  + " is signed off and was left alone, though its files or notices have changed, or a notice is now read differently. To run it again: exdate run --date "
                  + day);
    }
    if (backlog.due().isEmpty()) {
      out().println("Nothing to do: no unsigned day is new or changed.");
    }
    if (!backlog.incomplete().isEmpty()) {
      out()
          .println(
              "Unchanged, and still INCOMPLETE: "
                  + EnglishText.days(backlog.incomplete(), "day")
                  + ". See problems.csv.");
    }
    backlog
        .onOldSettings()
        .ifPresent(
            day ->
                out()
                    .println(
                        "The settings or dividends have changed since "
                            + day
                            + " was run. To apply them: exdate run --date "
                            + day));
    return backlog.due();
  }

  /** A day that cannot be finished does not hold up the days after it. */
  private int reconcile(
      OpenHome openHome, LocalDate day, InputOverrides overrides, @Nullable RemoteWorkers workers) {
    try {
      DayResult result = openHome.reconcile(day, overrides, workers);
      RunSummary.print(result, out());
      if (!result.totals().complete()) {
        return Exit.INCOMPLETE;
      }
      return failOnBreaks && result.totals().exceptions() > 0 ? Exit.FOUND : Exit.FINISHED;
    } catch (CannotFinishException e) {
      tell("exdate: " + day + " was not reconciled: " + e.getMessage());
      return Exit.CANNOT_FINISH;
    }
  }
}
