package org.exdate.domain.terms;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.exdate.domain.contract.Venue;

/** What the notices that are ready do to shares, by ticker and in date order. */
public final class ShareTimeline {
  private record Listed(String ticker, Venue venue) {}

  private final Map<String, List<ShareStep>> byTicker = new HashMap<>();
  private final Map<Listed, List<ShareStep>> stepsByListing = new ConcurrentHashMap<>();

  ShareTimeline(List<Notice> notices) {
    for (Notice notice : notices) {
      if (notice.status() == NoticeStatus.READY) {
        for (int place = 0; place < notice.shares().size(); place++) {
          ShareTerms terms = notice.shares().get(place);
          byTicker
              .computeIfAbsent(terms.ticker(), ticker -> new ArrayList<>())
              .add(new ShareStep(notice, place, terms));
        }
      }
    }
    byTicker.replaceAll(
        (ticker, steps) ->
            steps.stream().sorted(Comparator.comparing(ShareStep::effective)).toList());
  }

  /** Of every market, oldest first. Several may tell of one event. */
  public List<ShareStep> from(String ticker) {
    return byTicker.getOrDefault(ticker, List.of());
  }

  /**
   * The steps of the first date after {@code after}, up to {@code day}, on which something happened
   * to these shares. Each event is there once.
   */
  public List<ShareStep> next(String ticker, Venue venue, LocalDate after, LocalDate day) {
    if (!byTicker.containsKey(ticker)) {
      return List.of();
    }
    List<ShareStep> all = stepsOf(ticker, venue);
    List<ShareStep> next =
        all.stream()
            .map(ShareStep::effective)
            .filter(date -> date.isAfter(after) && !date.isAfter(day))
            .findFirst()
            .map(first -> on(first, all))
            .orElse(List.of());
    var withNewName = new ArrayList<>(next);
    next.stream()
        .filter(step -> !step.terms().additive() && !step.terms().newTicker().equals(ticker))
        .forEach(renaming -> withNewName.addAll(underTheNewName(renaming, venue)));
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
                from(ticker).stream().filter(step -> venue.admits(step.market())).toList()));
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
}
