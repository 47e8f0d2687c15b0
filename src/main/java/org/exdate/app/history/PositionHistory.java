package org.exdate.app.history;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.exdate.app.settings.Settings;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.FileRole;
import org.exdate.domain.result.PositionOnDay;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.engine.RowSelection;
import org.exdate.store.archive.Manifest;
import org.exdate.support.error.NotFoundException;
import org.exdate.support.io.Home;
import org.jspecify.annotations.Nullable;

/** Follows one symbol in one account through the last run of each day, across renamings. */
public final class PositionHistory {
  private final ArchivedDays days;
  private final Function<Manifest, Optional<List<TrackedBreak>>> inMemory;

  public PositionHistory(Home home, Settings settings) throws IOException {
    this(home, settings, run -> Optional.empty());
  }

  /** {@code inMemory} gives a run's breaks where the caller has read them already. */
  public PositionHistory(
      Home home, Settings settings, Function<Manifest, Optional<List<TrackedBreak>>> inMemory)
      throws IOException {
    this.inMemory = inMemory;
    days = new ArchivedDays(home, settings);
  }

  /** One day's positions and breaks, before they are set against the day before. */
  private record Day(
      LocalDate date,
      List<Notice> notices,
      List<PositionPair> pairs,
      List<TrackedBreak> breaks,
      Predicate<PositionKey> shown,
      boolean complete,
      boolean compared) {}

  /**
   * {@code incomplete} are the days whose run was, so that a quantity may lack a row or a notice.
   */
  public record Trail(List<PositionOnDay> rows, List<LocalDate> incomplete) {}

  /**
   * Oldest first. A day on which neither side holds it has no row.
   *
   * @param account the clearer's or the broker's own
   * @param symbol any of the roots or tickers that it has had
   */
  public Trail of(String account, String symbol, @Nullable LocalDate from, @Nullable LocalDate to)
      throws IOException {
    NavigableSet<LocalDate> run = days.journal().days();
    LocalDate first = run.ceiling(requireNonNullElse(from, LocalDate.MIN));
    LocalDate last = run.floor(requireNonNullElse(to, LocalDate.MAX));
    if (first == null || last == null || last.isBefore(first)) {
      throw new NotFoundException(
          "no day has been run"
              + (from == null ? "" : " from " + from)
              + (to == null ? "" : " up to " + to));
    }
    Manifest newest = days.lastRun(run.last());
    String typed = symbol.strip().toUpperCase(Locale.ROOT);
    var notices = new ArrayList<>(days.notices(newest));
    // A notice may have left the home since the days that are asked for.
    notices.addAll(days.notices(days.lastRun(last)));
    var lineage = new Lineage(days.settings(newest).symbols().getOrDefault(typed, typed), notices);

    // The day before tells what a notice changed on the first.
    List<Day> read =
        List.copyOf(run.subSet(requireNonNullElse(run.lower(first), first), true, last, true))
            .parallelStream()
            .map(date -> read(date, account.strip(), lineage, !date.isBefore(first)))
            .toList();
    var rows = new ArrayList<PositionOnDay>();
    Day before = null;
    for (Day day : read) {
      if (!day.date.isBefore(first)) {
        rows.addAll(rows(day, before));
      }
      before = day.compared ? day : before;
    }
    return new Trail(
        rows,
        read.stream()
            .filter(day -> !day.complete && !day.date.isBefore(first))
            .map(Day::date)
            .toList());
  }

  private Day read(LocalDate date, String named, Lineage lineage, boolean listed) {
    try {
      Manifest run = days.lastRun(date);
      Map<String, String> mapped = days.settings(run).accounts();
      String account = mapped.getOrDefault(named, named);
      List<Notice> notices =
          days.notices(run).stream()
              .filter(notice -> notice.status() == NoticeStatus.READY && concerns(notice, lineage))
              .toList();
      List<PositionPair> pairs =
          days.positions(
              run,
              notices,
              new RowSelection() {
                @Override
                public boolean hasRoot(String root) {
                  return lineage.needs(root);
                }

                @Override
                public boolean hasAccount(DayFile file, String filed) {
                  return account.equals(compared(file.role(), filed, mapped));
                }
              });
      Predicate<PositionKey> shown =
          key -> key.account().equals(account) && lineage.includes(key.series(), date);
      return new Day(
          date,
          notices,
          pairs,
          listed ? breaks(run, account, shown) : List.of(),
          shown,
          run.totals().complete(),
          !isLeftOut(account, mapped, run));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<TrackedBreak> breaks(Manifest run, String account, Predicate<PositionKey> shown)
      throws IOException {
    Optional<List<TrackedBreak>> held = inMemory.apply(run);
    return (held.isPresent() ? held.get() : days.archive().breaksMentioning(run, account))
        .stream()
            .filter(
                one -> isShown(one.found().key(), shown) || isShown(one.found().brokerKey(), shown))
            .toList();
  }

  private static boolean isShown(@Nullable PositionKey key, Predicate<PositionKey> shown) {
    return key != null && shown.test(key);
  }

  /** A run keeps an earlier day's accounts only for a source whose file was missing. */
  private boolean isLeftOut(String account, Map<String, String> mapped, Manifest run)
      throws IOException {
    return days.accounts(run).files().stream()
        .filter(file -> !file.day().equals(run.totals().date()))
        .anyMatch(
            file ->
                file.accounts().stream()
                    .anyMatch(filed -> account.equals(compared(file.role(), filed, mapped))));
  }

  private static String compared(FileRole role, String filed, Map<String, String> mapped) {
    return role == FileRole.CLEARING ? filed : mapped.getOrDefault(filed, filed);
  }

  private static boolean concerns(Notice notice, Lineage lineage) {
    return !notice.unlistedFutures().isEmpty()
        || notice.classes().stream().anyMatch(terms -> lineage.needs(terms.root()))
        || notice.shares().stream().anyMatch(terms -> lineage.needs(terms.ticker()));
  }

  private static Stream<PositionKey> keys(TrackedBreak one) {
    return Stream.concat(Stream.of(one.found().key()), Stream.ofNullable(one.found().brokerKey()));
  }

  private static List<PositionOnDay> rows(Day day, @Nullable Day before) {
    var changes =
        new NoticeChanges(
            day.notices,
            before == null ? null : before.date,
            before == null ? List.of() : before.pairs,
            day.date);
    Map<Series, List<TrackedBreak>> bySeries = new HashMap<>();
    day.breaks.forEach(
        one ->
            keys(one)
                .filter(day.shown)
                .map(key -> key.series().plain())
                .distinct()
                .forEach(
                    series -> bySeries.computeIfAbsent(series, any -> new ArrayList<>()).add(one)));
    var rows = new ArrayList<PositionOnDay>();
    // On a day that left the account out, the positions are those that were last compared.
    Day held = day.compared || before == null ? day : before;
    for (PositionPair pair : held.pairs) {
      PositionKey key = pair.key();
      if (held.shown.test(key)) {
        List<String> ids =
            bySeries.getOrDefault(key.series().plain(), List.of()).stream()
                .filter(one -> keys(one).anyMatch(key::canBe))
                .map(TrackedBreak::id)
                .toList();
        rows.add(
            day.compared
                ? new PositionOnDay(
                    day.date, key, net(pair.broker()), net(pair.clearing()), changes.of(pair), ids)
                : new PositionOnDay(day.date, key, null, null, List.of(), ids));
      }
    }
    return rows;
  }

  private static BigDecimal net(@Nullable Holding side) {
    return side == null ? BigDecimal.ZERO : side.quantity().net();
  }
}
