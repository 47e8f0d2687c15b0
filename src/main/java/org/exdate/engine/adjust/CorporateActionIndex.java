package org.exdate.engine.adjust;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Position;
import org.exdate.domain.terms.AdjustmentStep;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.domain.terms.Splits;
import org.exdate.domain.terms.Timeline;

/**
 * What has happened to each root up to the run's day: to its contracts, to its shares, and to
 * futures that a memo left unnamed.
 */
public final class CorporateActionIndex {
  private record Listed(String ticker, Venue venue) {}

  /**
   * {@code place} counts a notice's share terms, and so tells two equal distributions of it apart.
   */
  record ShareStep(Notice notice, int place, ShareTerms terms) {
    Market market() {
      return requireNonNull(notice.market());
    }

    boolean repeats(ShareStep earlier) {
      ShareTerms told = earlier.terms;
      if (!terms.newTicker().equals(told.newTicker())) {
        return false;
      }
      boolean oneNotice =
          notice.number().equals(earlier.notice.number()) && terms.ticker().equals(told.ticker());
      if (!oneNotice && Splits.areOne(told, terms, market())) {
        return true;
      }
      // Shares are replaced once a day, but may bring several distributions.
      return effective().equals(earlier.effective())
          && terms.additive() == told.additive()
          && (!terms.additive() || (!oneNotice && Splits.haveOneRatio(told, terms)));
    }

    LocalDate effective() {
      return requireNonNull(terms.effective());
    }
  }

  record Unlisted(Notice notice, String ticker, LocalDate effective) {}

  // "ABC1C": a future on ABC. The digit counts adjustments, and the letter names the product.
  private static final Pattern FUTURE_SUFFIX = Pattern.compile("\\d[A-Z]$");

  private final LocalDate day;
  private final Timeline timeline;
  private final Map<String, List<ShareStep>> shareSteps = new HashMap<>();
  private final Map<Listed, List<ShareStep>> stepsByListing = new ConcurrentHashMap<>();
  private final Map<String, List<Unlisted>> unlistedByTicker = new HashMap<>();

  public CorporateActionIndex(List<Notice> notices, LocalDate day) {
    this.day = day;
    timeline = new Timeline(notices);
    notices.stream().filter(notice -> notice.status() == NoticeStatus.READY).forEach(this::index);
    shareSteps.values().forEach(steps -> steps.sort(Comparator.comparing(ShareStep::effective)));
  }

  private void index(Notice notice) {
    for (int place = 0; place < notice.shares().size(); place++) {
      ShareTerms terms = notice.shares().get(place);
      var step = new ShareStep(notice, place, terms);
      if (!step.effective().isAfter(day)) {
        shareSteps.computeIfAbsent(terms.ticker(), ticker -> new ArrayList<>()).add(step);
      }
    }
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
        || shareSteps.containsKey(root)
        || !unlisted(root).isEmpty();
  }

  /** A row of this root whose terms date is this day or later is as it should be. */
  LocalDate lastChange(String root) {
    return Stream.of(
            timeline.from(root).stream().map(AdjustmentStep::effective),
            shareSteps.getOrDefault(root, List.of()).stream().map(ShareStep::effective),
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
    String ticker = shares.series().root();
    if (!shareSteps.containsKey(ticker)) {
      return List.of();
    }
    List<ShareStep> all = stepsOf(ticker, shares.venue());
    List<ShareStep> next =
        all.stream()
            .map(ShareStep::effective)
            .filter(termsDate::isBefore)
            .findFirst()
            .map(first -> on(first, all))
            .orElse(List.of());
    var withNewName = new ArrayList<>(next);
    next.stream()
        .filter(step -> !step.terms().additive() && !step.terms().newTicker().equals(ticker))
        .forEach(renaming -> withNewName.addAll(underTheNewName(renaming, shares.venue())));
    return withNewName.size() == next.size() ? next : eachEventOnce(withNewName);
  }

  /** A name that other shares give up on the same day still means those. */
  private List<ShareStep> underTheNewName(ShareStep renaming, Venue venue) {
    String name = renaming.terms().newTicker();
    List<ShareStep> steps = on(renaming.effective(), stepsOf(name, venue));
    return steps.stream()
            .anyMatch(step -> !step.terms().additive() && !step.terms().newTicker().equals(name))
        ? List.of()
        : steps.stream().filter(step -> step.terms().additive()).toList();
  }

  private static List<ShareStep> on(LocalDate date, List<ShareStep> steps) {
    return steps.stream().filter(step -> step.effective().equals(date)).toList();
  }

  private List<ShareStep> stepsOf(String ticker, Venue venue) {
    return stepsByListing.computeIfAbsent(
        new Listed(ticker, venue),
        key ->
            eachEventOnce(
                shareSteps.getOrDefault(ticker, List.of()).stream()
                    .filter(step -> venue.admits(step.market()))
                    .toList()));
  }

  /** The notices for a share's options and for its futures tell of one event. */
  private static List<ShareStep> eachEventOnce(List<ShareStep> steps) {
    var events = new ArrayList<ShareStep>();
    for (ShareStep step : steps) {
      if (events.stream().noneMatch(step::repeats)) {
        events.add(step);
      }
    }
    return events;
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
