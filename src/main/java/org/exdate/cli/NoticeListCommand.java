package org.exdate.cli;

import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.exdate.adjust.Notice;
import org.exdate.adjust.NoticeStatus;
import org.exdate.job.HomeNotices;
import org.exdate.reconcile.Relevance;
import org.exdate.settings.Home;
import org.exdate.settings.Settings;
import org.exdate.store.Holdings;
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

  @Option(
      names = "--date",
      paramLabel = "D",
      description = "Look ahead from this day. Default: the last day run, or else today.")
  @Nullable LocalDate date;

  @Override
  public Integer call() throws IOException {
    Home home = exdate().home();
    Settings settings = Settings.load(home);
    List<Notice> notices =
        new HomeNotices(home)
            .notices().stream()
                .sorted(
                    Comparator.comparing(
                            (Notice notice) ->
                                notice.effectiveDates().stream().findFirst().orElse(LocalDate.MAX))
                        .thenComparing(Notice::number))
                .toList();
    if (notices.isEmpty()) {
      out().println("No notices in " + ExdateCommand.shown(home.memos()) + ".");
      return Exit.FINISHED;
    }
    printTable(notices);
    Optional<Holdings> last = Holdings.last(home, date == null ? LocalDate.MAX : date);
    LocalDate day =
        date != null
            ? date
            : last.map(Holdings::day).orElseGet(() -> LocalDate.now(ZoneId.systemDefault()));
    printOutlook(
        notices, day, new Relevance(last.map(Holdings::held).orElse(List.of()), day, settings));
    return Exit.FINISHED;
  }

  private void printTable(List<Notice> notices) {
    var table = new TextTable("NOTICE", "MARKET", "STATUS", "EFFECTIVE", "ROOTS", "FILE");
    for (Notice notice : notices) {
      table.add(
          notice.number(),
          Objects.toString(notice.market(), ""),
          notice.status().toString(),
          notice.effectiveDates().stream()
              .map(LocalDate::toString)
              .collect(Collectors.joining(" ")),
          roots(notice),
          notice.file());
    }
    table.print(out());
    for (Notice notice : notices) {
      Optional.ofNullable(notice.doubt())
          .ifPresent(
              doubt ->
                  out()
                      .println(
                          TextTable.plain(
                              "To review: "
                                  + notice.file()
                                  + ": "
                                  + String.join("; ", doubt.reasons()))));
    }
  }

  private void printOutlook(List<Notice> notices, LocalDate day, Relevance relevance) {
    var ahead = new TreeMap<LocalDate, List<String>>();
    for (Notice notice : notices) {
      notice.effectiveDates().stream()
          .filter(effective -> notice.status() == NoticeStatus.READY && effective.isAfter(day))
          .forEach(
              effective ->
                  ahead.computeIfAbsent(effective, key -> new ArrayList<>()).add(notice.number()));
    }
    out().println();
    out()
        .println(
            ahead.isEmpty()
                ? "Nothing comes into effect after " + day + "."
                : "Next after "
                    + day
                    + ": "
                    + String.join(", ", ahead.firstEntry().getValue())
                    + ", on "
                    + ahead.firstKey()
                    + ".");
    notices.stream()
        .filter(relevance::isComing)
        .forEach(
            notice ->
                out()
                    .println(
                        "Warning: "
                            + notice.number()
                            + " will touch held positions in "
                            + String.join(", ", relevance.heldRoots(notice))
                            + " within five business days."));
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
