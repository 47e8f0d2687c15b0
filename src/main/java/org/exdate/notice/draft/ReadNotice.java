package org.exdate.notice.draft;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.exdate.adjust.ClassTerms;
import org.exdate.adjust.Notice;
import org.exdate.adjust.Notice.Doubt;
import org.exdate.adjust.NoticeStatus;
import org.exdate.adjust.ShareTerms;
import org.jspecify.annotations.Nullable;

/**
 * A notice with what is known about it besides its terms. It comes from a parser without a file,
 * and without a number if it prints none, because what is read must not depend on a file's name.
 */
public record ReadNotice(Notice notice, Lineage lineage) {
  public ReadNotice in(String file) {
    String number = notice.number().isEmpty() ? baseName(file) : notice.number();
    return with(number, file, notice.status(), notice.remarks(), notice.doubt());
  }

  public boolean hasOwnNumber() {
    return !notice.number().equals(baseName(notice.file()));
  }

  public ReadNotice superseded(String remark) {
    var remarks = new ArrayList<>(notice.remarks());
    remarks.add(0, remark);
    return with(notice.number(), notice.file(), NoticeStatus.SUPERSEDED, remarks, null);
  }

  /** Puts it under review because of another notice, which widens what it may touch. */
  public ReadNotice doubted(String reason, ReadNotice other) {
    Doubt own = notice.doubt();
    var reasons = new LinkedHashSet<>(own == null ? List.<String>of() : own.reasons());
    reasons.add(reason);
    var roots = new TreeSet<>(roots());
    roots.addAll(other.roots());
    var dates = new TreeSet<>(dates());
    dates.addAll(other.dates());
    var doubt =
        new Doubt(
            List.copyOf(reasons),
            own == null ? 0 : own.line(),
            List.copyOf(roots),
            List.copyOf(dates),
            false);
    return with(notice.number(), notice.file(), NoticeStatus.REVIEW, notice.remarks(), doubt);
  }

  /** The days on which it takes effect, or may. */
  public List<LocalDate> dates() {
    Doubt doubt = notice.doubt();
    return doubt == null ? notice.effectiveDates() : doubt.dates();
  }

  private List<String> roots() {
    Doubt doubt = notice.doubt();
    return doubt == null ? symbols(notice.classes(), notice.shares()) : doubt.roots();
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

  private ReadNotice with(
      String number,
      String file,
      NoticeStatus status,
      List<String> remarks,
      @Nullable Doubt doubt) {
    return new ReadNotice(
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
            doubt),
        lineage);
  }
}
