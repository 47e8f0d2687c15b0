package org.exdate.reconcile;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.exdate.adjust.Adjustment;
import org.exdate.adjust.Notice;
import org.exdate.contract.Position;
import org.exdate.contract.Series;
import org.exdate.feed.Adjusts;
import org.exdate.feed.PositionSink;
import org.exdate.problem.Problem;
import org.exdate.problem.Source;
import org.exdate.settings.Settings;

/** Carries one file to a day as a run would carry a broker file, for a person to look at. */
public final class CarriedFile implements PositionSink {
  private final LocalDate day;
  private final RowDates dates;
  private final ContractRoll contracts;
  private final ShareRoll shares;
  private final HeldRoots held = new HeldRoots(true);
  private final Settings settings;
  private final List<Notice> notices;
  private final PositionSink out;
  private final Rolled rolled;

  /** Rows on the day's terms, and rejections, go to {@code out}. */
  public CarriedFile(
      LocalDate day,
      Settings settings,
      List<Notice> notices,
      Adjusts adjusts,
      PositionSink out,
      Consumer<Position> expired,
      Consumer<Problem> problems) {
    var events = new Events(notices, day);
    this.day = day;
    this.settings = settings;
    this.notices = notices;
    this.out = out;
    dates = new RowDates(day, settings.calendars(), Role.BROKER, adjusts);
    contracts = new ContractRoll(events, day, Map.of());
    shares = new ShareRoll(events, day, Map.of());
    rolled =
        new Rolled() {
          @Override
          public void held(Position filed, Position now, List<String> applied) {
            out.accept(now.statedOn(day));
          }

          @Override
          public void adjusted(Adjustment adjustment) {}

          @Override
          public void expired(Position row) {
            expired.accept(row);
          }

          @Override
          public void problem(Problem problem) {
            problems.accept(problem);
          }
        };
  }

  @Override
  public void accept(Position row) {
    StatedDates.check(Role.BROKER, row.asOf(), day, row.source().toString());
    dates.fault(row).or(() -> roll(row)).ifPresent(reason -> reject(row.source(), reason));
  }

  private Optional<String> roll(Position row) {
    if (!row.quantity().isZero()) {
      held.add(row.series().root(), row.venue(), dates.termsDate(row));
    }
    if (row.series().kind() != Series.Kind.SHARE) {
      return contracts.roll(row, dates, rolled);
    }
    shares.roll(row, dates.termsDate(row), rolled);
    return Optional.empty();
  }

  @Override
  public void reject(Source source, String reason) {
    out.reject(source, reason);
  }

  /** The notices under review that may touch the rows seen so far. */
  public List<Problem> doubts() {
    return new Relevance(held.toList(), day, settings)
        .problems(notices).stream().filter(Problem::blocking).toList();
  }
}
