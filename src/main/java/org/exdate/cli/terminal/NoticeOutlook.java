package org.exdate.cli.terminal;

import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.engine.adjust.NoticeRelevance;
import org.exdate.support.text.EnglishText;

/** What lies ahead of a day, and which of it touches the roots that are held. */
public final class NoticeOutlook {
  private static final int SHOWN = 10;

  private record Due(LocalDate day, Notice notice) {}

  private final List<Notice> notices;
  private final LocalDate day;
  private final PrintWriter out;

  public NoticeOutlook(List<Notice> notices, LocalDate day, PrintWriter out) {
    this.notices = notices;
    this.day = day;
    this.out = out;
  }

  /** The days on which a notice takes effect or, under review, may. */
  public static List<LocalDate> dates(Notice notice) {
    Notice.ReviewReasons review = notice.doubt();
    return review == null ? notice.effectiveDates() : review.dates();
  }

  public void printNext() {
    var ahead = new ArrayList<Due>();
    for (Notice notice : notices) {
      if (notice.status() != NoticeStatus.SUPERSEDED) {
        next(notice).ifPresent(date -> ahead.add(new Due(date, notice)));
      }
    }
    out.println();
    if (ahead.isEmpty()) {
      out.println("Nothing comes into effect after " + day + ".");
      return;
    }
    ahead.sort(Comparator.comparing(Due::day));
    out.println("Next after " + day + ":");
    for (Due due : ahead.subList(0, Math.min(SHOWN, ahead.size()))) {
      Notice notice = due.notice();
      String status = notice.status() == NoticeStatus.READY ? "" : " (" + notice.status() + ")";
      print("  " + due.day() + "  " + notice.number() + status + "  " + notice.subject());
    }
    if (ahead.size() > SHOWN) {
      out.println("  and " + EnglishText.number(ahead.size() - SHOWN) + " more");
    }
  }

  public void printWarnings(NoticeRelevance relevance) {
    for (Notice notice : notices) {
      if (relevance.isComing(notice)) {
        boolean ready = notice.status() == NoticeStatus.READY;
        warn(
            notice,
            ready ? "will touch" : "needs review, and may touch",
            relevance,
            " on " + next(notice).orElseThrow());
      } else if (notice.status() == NoticeStatus.ANTICIPATED
          && !relevance.heldRoots(notice).isEmpty()) {
        String when = dates(notice).stream().findFirst().map(date -> " from " + date).orElse("");
        warn(notice, "awaits its final terms, and may touch", relevance, when);
      }
    }
  }

  private void warn(Notice notice, String verb, NoticeRelevance relevance, String when) {
    String roots = String.join(", ", relevance.heldRoots(notice));
    print("Warning: " + notice.number() + " " + verb + " held positions in " + roots + when + ".");
  }

  private Optional<LocalDate> next(Notice notice) {
    return dates(notice).stream().filter(day::isBefore).findFirst();
  }

  private void print(String line) {
    out.println(TextTable.plain(line).stripTrailing());
  }
}
