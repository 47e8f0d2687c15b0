package org.exdate.ingest.notice.draft;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.Notice.ReviewReasons;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.domain.terms.ShareTerms;
import org.jspecify.annotations.Nullable;

/**
 * A notice with what is known about it besides its terms. It comes from a parser without a file,
 * and without a number if it prints none, because what is read must not depend on a file's name.
 */
public record ParsedNotice(Notice notice, ReissueFacts reissue) {
  public ParsedNotice in(String file) {
    String number = notice.number().isEmpty() ? baseName(file) : notice.number();
    return with(number, file, notice.status(), notice.remarks(), notice.doubt());
  }

  public boolean hasOwnNumber() {
    return !notice.number().equals(baseName(notice.file()));
  }

  public ParsedNotice remarked(String remark) {
    var remarks = new ArrayList<>(notice.remarks());
    remarks.add(remark);
    return with(notice.number(), notice.file(), notice.status(), remarks, notice.doubt());
  }

  public ParsedNotice superseded(String remark) {
    var remarks = new ArrayList<>(notice.remarks());
    remarks.add(0, remark);
    return with(notice.number(), notice.file(), NoticeStatus.SUPERSEDED, remarks, null);
  }

  /**
   * Puts it under review because of another notice, whose roots and dates it may then affect too.
   */
  public ParsedNotice doubted(String reason, ParsedNotice other) {
    return heldBack(Remedy.RIVAL.after(reason), other);
  }

  /** As {@link #doubted}, for a reason that says what to do. */
  public ParsedNotice heldBack(String reason, ParsedNotice other) {
    ReviewReasons own = notice.doubt();
    var reasons = new LinkedHashSet<>(own == null ? List.<String>of() : own.reasons());
    reasons.add(reason);
    var roots = new TreeSet<>(roots());
    roots.addAll(other.roots());
    var dates = new TreeSet<>(dates());
    dates.addAll(other.dates());
    var review =
        new ReviewReasons(
            List.copyOf(reasons),
            own == null ? 0 : own.line(),
            List.copyOf(roots),
            List.copyOf(dates),
            false);
    return with(notice.number(), notice.file(), NoticeStatus.REVIEW, notice.remarks(), review);
  }

  /** The days on which it takes effect, or may. */
  public List<LocalDate> dates() {
    ReviewReasons review = notice.doubt();
    return review == null ? notice.effectiveDates() : review.dates();
  }

  private List<String> roots() {
    ReviewReasons review = notice.doubt();
    return review == null ? symbols(notice.classes(), notice.shares()) : review.roots();
  }

  static List<String> symbols(List<ClassTerms> classes, List<ShareTerms> shares) {
    return Stream.concat(
            classes.stream().flatMap(terms -> Stream.of(terms.root(), terms.newRoot())),
            shares.stream().flatMap(terms -> Stream.of(terms.ticker(), terms.newTicker())))
        .toList();
  }

  private static String baseName(String file) {
    return file.substring(file.lastIndexOf('/') + 1);
  }

  private ParsedNotice with(
      String number,
      String file,
      NoticeStatus status,
      List<String> remarks,
      @Nullable ReviewReasons review) {
    return new ParsedNotice(
        new Notice(
            number,
            file,
            notice.market(),
            status,
            notice.issued(),
            notice.subject(),
            notice.classes(),
            notice.shares(),
            notice.unlistedFutures(),
            remarks,
            review),
        reissue);
  }
}
