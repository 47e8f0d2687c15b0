package org.exdate.domain.terms;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.exdate.domain.contract.Market;
import org.jspecify.annotations.Nullable;

/**
 * One notice as read.
 *
 * @param number the notice's own number; without one, its file's name
 * @param file where the user keeps it, such as {@code input/memos/split.pdf}
 * @param market null if the file does not tell
 * @param classes for {@code REVIEW}, whatever could be read, which is shown and never applied
 * @param unlistedFutures tickers whose futures the memo covers ("all active futures") without
 *     listing them all
 * @param remarks what a person should know: terms that are provisional, an ISIN that changes, what
 *     replaced it
 * @param doubt why the status is {@code REVIEW}; null otherwise
 */
public record Notice(
    String number,
    String file,
    @Nullable Market market,
    NoticeStatus status,
    @Nullable LocalDate issued,
    String subject,
    List<ClassTerms> classes,
    List<ShareTerms> shares,
    List<String> unlistedFutures,
    List<String> remarks,
    @Nullable ReviewReasons doubt) {
  /** Starts a remark that tells which term another file gave. */
  public static final String COMPLETED_BY = "Completed by ";

  public Notice {
    classes = List.copyOf(classes);
    shares = List.copyOf(shares);
    unlistedFutures = List.copyOf(unlistedFutures);
    remarks = List.copyOf(remarks);
    if ((status == NoticeStatus.REVIEW) != (doubt != null)) {
      throw new IllegalArgumentException("a notice is under review exactly when there is a doubt");
    }
    if (status == NoticeStatus.READY
        && (market == null
            || classes.stream().anyMatch(terms -> terms.effective() == null)
            || shares.stream().anyMatch(terms -> terms.effective() == null))) {
      throw new IllegalArgumentException("a notice that is ready has a market and dates");
    }
  }

  /** A notice that is ready to apply, with nothing but its classes. */
  public static Notice ready(String number, Market market, ClassTerms... classes) {
    return new Notice(
        number,
        number,
        market,
        NoticeStatus.READY,
        null,
        "",
        List.of(classes),
        List.of(),
        List.of(),
        List.of(),
        null);
  }

  /** Stands for a file that cannot be opened, and so may touch anything. */
  public static Notice unreadable(String file) {
    var doubt =
        new ReviewReasons(
            List.of("not a file that can be read; replace it with a readable copy, or remove it"),
            0,
            List.of(),
            List.of(),
            false);
    return new Notice(
        file.substring(file.lastIndexOf('/') + 1),
        file,
        null,
        NoticeStatus.REVIEW,
        null,
        "",
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        doubt);
  }

  /** The same terms, not to be applied until someone has looked at them. */
  public Notice underReview(String reason) {
    List<String> roots =
        Stream.concat(
                classes.stream().flatMap(terms -> Stream.of(terms.root(), terms.newRoot())),
                shares.stream().flatMap(terms -> Stream.of(terms.ticker(), terms.newTicker())))
            .distinct()
            .toList();
    return with(
        market,
        NoticeStatus.REVIEW,
        new ReviewReasons(List.of(reason), 0, roots, effectiveDates(), false));
  }

  public Notice with(
      @Nullable Market newMarket, NoticeStatus newStatus, @Nullable ReviewReasons review) {
    return new Notice(
        number,
        file,
        newMarket,
        newStatus,
        issued,
        subject,
        classes,
        shares,
        unlistedFutures,
        remarks,
        review);
  }

  /** The remarks on what other files gave it, which its own file's bytes do not show. */
  public List<String> completions() {
    return remarks.stream().filter(remark -> remark.startsWith(COMPLETED_BY)).toList();
  }

  /** Its effective dates, in order. */
  public List<LocalDate> effectiveDates() {
    var dates = new TreeSet<LocalDate>();
    classes.forEach(terms -> Optional.ofNullable(terms.effective()).ifPresent(dates::add));
    shares.forEach(terms -> Optional.ofNullable(terms.effective()).ifPresent(dates::add));
    return List.copyOf(dates);
  }

  /** The days on which it takes effect or, under review, may. */
  public List<LocalDate> possibleDates() {
    return doubt == null ? effectiveDates() : doubt.dates();
  }

  /**
   * Why a notice needs review, and which roots and dates it may affect.
   *
   * @param line where the first reason stands, or 0
   * @param roots every root, old or new, that the file seems to name; empty if none could be read,
   *     and then any may be touched
   * @param dates every date that may be its effective date; empty if none could be read, and then
   *     any may be
   * @param firstPrinted the earliest date anywhere in its text, before which it can touch nothing;
   *     null if it prints none
   * @param stray whether the file was read whole and is plainly no notice, so that it can touch
   *     nothing
   */
  public record ReviewReasons(
      List<String> reasons,
      long line,
      List<String> roots,
      List<LocalDate> dates,
      @Nullable LocalDate firstPrinted,
      boolean stray) {
    public ReviewReasons(
        List<String> reasons, long line, List<String> roots, List<LocalDate> dates, boolean stray) {
      this(reasons, line, roots, dates, null, stray);
    }

    public ReviewReasons {
      reasons = List.copyOf(reasons);
      roots = List.copyOf(roots);
      dates = List.copyOf(dates);
    }

    /** The reasons, with a remedy that several in a row share only after the last of them. */
    public List<String> brief() {
      var brief = new ArrayList<>(reasons);
      for (int i = 0; i + 1 < reasons.size(); i++) {
        String reason = reasons.get(i);
        int remedy = reason.lastIndexOf("; ");
        if (remedy > 0 && reasons.get(i + 1).endsWith(reason.substring(remedy))) {
          brief.set(i, reason.substring(0, remedy));
        }
      }
      return brief;
    }

    /** Whether it may have taken effect after one day, and by another. */
    public boolean mayTakeEffect(LocalDate after, LocalDate day) {
      return dates.isEmpty()
          ? firstPrinted == null || !day.isBefore(firstPrinted)
          : dates.stream().anyMatch(date -> date.isAfter(after) && !date.isAfter(day));
    }
  }
}
