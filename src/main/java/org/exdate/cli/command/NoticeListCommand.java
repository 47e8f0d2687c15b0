package org.exdate.cli.command;

import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.exdate.app.input.HomeNotices;
import org.exdate.app.settings.Settings;
import org.exdate.cli.terminal.NoticeOutlook;
import org.exdate.cli.terminal.TextTable;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.engine.adjust.NoticeRelevance;
import org.exdate.store.archive.LastHeldRoots;
import org.exdate.support.io.Home;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "list",
    header = "List the home's notices, and what comes into effect next.",
    description =
        "It warns of notices that will touch the last run's positions within five business days.",
    footer = "%nExample:%n  exdate notice list --date 2021-02-12")
final class NoticeListCommand extends Subcommand {
  private static final int SHOWN_ROOTS = 4;
  private static final int SHOWN_DATES = 2;

  @Option(
      names = "--date",
      paramLabel = "D",
      description = "Look ahead from this day. Default: the last day run, or else today.")
  @Nullable LocalDate date;

  @Override
  public Integer call() throws IOException {
    Home home = exdate().home();
    Settings settings = Settings.load(home);
    List<Notice> notices = byEffectiveDate(new HomeNotices(home).notices());
    if (notices.isEmpty()) {
      out().println("No notices in " + ExdateCommand.shown(home.memos()) + ".");
      return Exit.FINISHED;
    }
    printTable(notices);
    printReasons(notices);
    Optional<LastHeldRoots> last = LastHeldRoots.last(home, date == null ? LocalDate.MAX : date);
    LocalDate day =
        date != null
            ? date
            : last.map(LastHeldRoots::day).orElseGet(() -> LocalDate.now(ZoneId.systemDefault()));
    var outlook = new NoticeOutlook(notices, day, out());
    outlook.printNext();
    last.ifPresentOrElse(
        holdings -> outlook.printWarnings(new NoticeRelevance(holdings.held(), day, settings)),
        () -> out().println("No run up to that day shows which positions are held."));
    return Exit.FINISHED;
  }

  /** Those without a date come last. */
  private static List<Notice> byEffectiveDate(List<Notice> notices) {
    var byDay = new TreeMap<LocalDate, List<Notice>>();
    for (Notice notice : notices) {
      LocalDate first = NoticeOutlook.dates(notice).stream().findFirst().orElse(LocalDate.MAX);
      byDay.computeIfAbsent(first, day -> new ArrayList<>()).add(notice);
    }
    return byDay.values().stream().flatMap(List::stream).toList();
  }

  private void printTable(List<Notice> notices) {
    var table = new TextTable("NOTICE", "MARKET", "STATUS", "EFFECTIVE", "ROOTS", "FILE");
    for (Notice notice : notices) {
      table.add(
          notice.number(),
          Objects.toString(notice.market(), ""),
          notice.status().toString(),
          NoticeOutlook.dates(notice).stream()
              .limit(SHOWN_DATES)
              .map(LocalDate::toString)
              .collect(Collectors.joining(" ")),
          roots(notice),
          notice.file());
    }
    table.print(out());
  }

  private void printReasons(List<Notice> notices) {
    var superseded = new ArrayList<String>();
    var doubted = new ArrayList<String>();
    for (Notice notice : notices) {
      Notice.ReviewReasons review = notice.doubt();
      if (review != null) {
        doubted.add(notice.file() + ": " + String.join("; ", review.reasons()));
      } else if (notice.status() == NoticeStatus.SUPERSEDED) {
        superseded.add(notice.number() + ": " + notice.remarks().get(0));
      }
    }
    printSection("Superseded:", superseded);
    printSection("To review:", doubted);
  }

  private void printSection(String title, List<String> lines) {
    if (!lines.isEmpty()) {
      out().println();
      out().println(title);
      lines.forEach(line -> out().println("  " + TextTable.plain(line)));
    }
  }

  private static String roots(Notice notice) {
    List<String> roots =
        notice.classes().stream()
            .map(terms -> terms.keepsRoot() ? terms.root() : terms.root() + ">" + terms.newRoot())
            .distinct()
            .toList();
    return String.join(" ", roots.subList(0, Math.min(SHOWN_ROOTS, roots.size())))
        + (roots.size() > SHOWN_ROOTS ? " +" + (roots.size() - SHOWN_ROOTS) : "");
  }
}
