package org.exdate.cli.command;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.exdate.app.inspect.NoticeOutlook;
import org.exdate.app.settings.Settings;
import org.exdate.cli.context.Exit;
import org.exdate.cli.context.Subcommand;
import org.exdate.cli.terminal.TextTable;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.support.io.Home;
import org.exdate.support.text.EnglishText;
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
  private static final int SHOWN_AHEAD = 10;

  @Option(
      names = "--date",
      paramLabel = "D",
      description = "Look ahead from this day. Default: the last day run, or else today.")
  @Nullable LocalDate date;

  @Override
  public Integer call() throws IOException {
    Home home = exdate().home();
    NoticeOutlook outlook = NoticeOutlook.of(home, Settings.load(home), date);
    List<Notice> notices = outlook.notices();
    if (notices.isEmpty()) {
      out().println("No notices in " + Home.shown(home.memos()) + ".");
      return Exit.FINISHED;
    }
    printTable(notices);
    printReasons(notices);
    printAhead(outlook);
    List<NoticeOutlook.Warning> warnings = outlook.warnings();
    if (warnings == null) {
      out().println("No run up to that day shows which positions are held.");
    } else {
      warnings.forEach(this::print);
    }
    return Exit.FINISHED;
  }

  private void printAhead(NoticeOutlook outlook) {
    List<NoticeOutlook.Due> ahead = outlook.ahead();
    out().println();
    out()
        .println(
            ahead.isEmpty()
                ? "Nothing comes into effect after " + outlook.day() + "."
                : "Next after " + outlook.day() + ":");
    for (NoticeOutlook.Due due : ahead.subList(0, Math.min(SHOWN_AHEAD, ahead.size()))) {
      Notice notice = due.notice();
      String status = notice.status() == NoticeStatus.READY ? "" : " (" + notice.status() + ")";
      out()
          .println(
              TextTable.plain(
                      "  " + due.day() + "  " + notice.number() + status + "  " + notice.subject())
                  .stripTrailing());
    }
    if (ahead.size() > SHOWN_AHEAD) {
      out().println("  and " + EnglishText.number(ahead.size() - SHOWN_AHEAD) + " more");
    }
  }

  private void print(NoticeOutlook.Warning warning) {
    NoticeStatus status = warning.notice().status();
    String verb =
        switch (status) {
          case READY -> "will touch";
          case ANTICIPATED -> "awaits its final terms, and may touch";
          default -> "needs review, and may touch";
        };
    String when =
        warning.date() == null
            ? ""
            : (status == NoticeStatus.ANTICIPATED ? " from " : " on ") + warning.date();
    out()
        .println(
            TextTable.plain(
                "Warning: "
                    + warning.notice().number()
                    + " "
                    + verb
                    + " held positions in "
                    + String.join(", ", warning.heldRoots())
                    + when
                    + "."));
  }

  private void printTable(List<Notice> notices) {
    var table = new TextTable("NOTICE", "MARKET", "STATUS", "EFFECTIVE", "ROOTS", "FILE");
    for (Notice notice : notices) {
      table.add(
          notice.number(),
          Objects.toString(notice.market(), ""),
          notice.status().toString(),
          notice.possibleDates().stream()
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
        doubted.add(notice.file() + ": " + String.join("; ", review.brief()));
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
