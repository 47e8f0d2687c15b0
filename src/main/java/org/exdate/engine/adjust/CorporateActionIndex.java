package org.exdate.engine.adjust;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.domain.position.Position;
import org.exdate.domain.terms.AdjustmentStep;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.domain.terms.ShareStep;
import org.exdate.domain.terms.Timeline;

/**
 * What has happened to each root up to the run's day: to its contracts, to its shares, and to
 * futures that a memo left unnamed.
 */
public final class CorporateActionIndex {
  record Unlisted(Notice notice, String ticker, LocalDate effective) {}

  // "ABC1C": a future on ABC. The digit counts adjustments, and the letter names the product.
  private static final Pattern FUTURE_SUFFIX = Pattern.compile("\\d[A-Z]$");

  private final LocalDate day;
  private final Timeline timeline;
  private final Map<String, List<Unlisted>> unlistedByTicker = new HashMap<>();

  public CorporateActionIndex(List<Notice> notices, LocalDate day) {
    this.day = day;
    timeline = new Timeline(notices);
    notices.stream().filter(notice -> notice.status() == NoticeStatus.READY).forEach(this::index);
  }

  private void index(Notice notice) {
    for (String ticker : notice.unlistedFutures()) {
      for (LocalDate effective : notice.effectiveDates()) {
        if (!effective.isAfter(day)) {
          unlistedByTicker
              .computeIfAbsent(ticker, key -> new ArrayList<>())
              .add(new Unlisted(notice, ticker, effective));
        }
      }
    }
  }

  public Timeline timeline() {
    return timeline;
  }

  /** False for nearly every root: no notice that is ready bears on it. */
  boolean mayConcern(String root) {
    return !timeline.from(root).isEmpty()
        || !timeline.into(root).isEmpty()
        || !timeline.shares().from(root).isEmpty()
        || !unlisted(root).isEmpty();
  }

  /** A row of this root whose terms date is this day or later is as it should be. */
  LocalDate lastChange(String root) {
    return Stream.of(
            timeline.from(root).stream().map(AdjustmentStep::effective),
            timeline.shares().from(root).stream().map(ShareStep::effective),
            unlisted(root).stream().map(Unlisted::effective))
        .flatMap(dates -> dates)
        .filter(date -> !date.isAfter(day))
        .max(Comparator.naturalOrder())
        .orElse(LocalDate.MIN);
  }

  /**
   * The steps of the first day after the terms date on which something happened to these shares.
   */
  List<ShareStep> nextForShares(Position shares, LocalDate termsDate) {
    return timeline.shares().next(shares.series().root(), shares.venue(), termsDate, day);
  }

  /** The memos that cover a future's root, where no notice of that day names it. */
  List<Unlisted> unlisted(String root) {
    if (unlistedByTicker.isEmpty()) {
      return List.of();
    }
    return unlistedByTicker.getOrDefault(tickerOfFuture(root), List.of()).stream()
        .filter(
            unlisted ->
                Stream.concat(timeline.from(root).stream(), timeline.into(root).stream())
                    .noneMatch(
                        step ->
                            step.terms().kind() != ClassKind.OPTION
                                && step.effective().equals(unlisted.effective())))
        .toList();
  }

  static String tickerOfFuture(String root) {
    return FUTURE_SUFFIX.matcher(root).replaceFirst("");
  }
}
