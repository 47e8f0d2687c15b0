package org.exdate.engine;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionSink;
import org.exdate.domain.result.FileRole;
import org.exdate.domain.terms.Adjustment;
import org.exdate.domain.terms.Notice;
import org.exdate.engine.adjust.AdjustedRowSink;
import org.exdate.engine.adjust.ContractAdjuster;
import org.exdate.engine.adjust.CorporateActionIndex;
import org.exdate.engine.adjust.HeldRoots;
import org.exdate.engine.adjust.NoticeRelevance;
import org.exdate.engine.adjust.RowDates;
import org.exdate.engine.adjust.ShareAdjuster;
import org.exdate.engine.adjust.StatedDates;
import org.exdate.engine.work.RunSettings;
import org.exdate.ingest.feed.source.AdjustmentTiming;
import org.exdate.support.error.Problem;
import org.exdate.support.error.SourceLine;

/** Carries one file to a day as a run would carry a broker file, for a person to look at. */
public final class AdjustedFilePreview implements PositionSink {
  private final LocalDate day;
  private final RowDates dates;
  private final ContractAdjuster contracts;
  private final ShareAdjuster shares;
  private final HeldRoots held = new HeldRoots(true);
  private final RunSettings settings;
  private final List<Notice> notices;
  private final PositionSink out;
  private final AdjustedRowSink sink;
  private Consumer<Adjustment> adjustments = adjustment -> {};

  /** Rows on the day's terms, and rejections, go to {@code out}. */
  public AdjustedFilePreview(
      LocalDate day,
      RunSettings settings,
      List<Notice> notices,
      AdjustmentTiming adjusts,
      PositionSink out,
      Consumer<Position> expired,
      Consumer<Problem> problems) {
    var actions = new CorporateActionIndex(notices, day);
    this.day = day;
    this.settings = settings;
    this.notices = notices;
    this.out = out;
    dates = new RowDates(day, settings.calendars(), FileRole.BROKER, adjusts);
    contracts = new ContractAdjuster(actions, day, Map.of());
    shares = new ShareAdjuster(actions, day, Map.of());
    sink =
        new AdjustedRowSink() {
          @Override
          public void held(Position filed, Position now, List<String> applied) {
            out.accept(now.statedOn(day));
          }

          @Override
          public void adjusted(Adjustment adjustment) {
            adjustments.accept(adjustment);
          }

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

  /** Also tells of each notice that it applies to a row. */
  public AdjustedFilePreview reporting(Consumer<Adjustment> applied) {
    adjustments = applied;
    return this;
  }

  @Override
  public void accept(Position row) {
    StatedDates.check(FileRole.BROKER, row.asOf(), day, row.source().toString());
    dates.fault(row).or(() -> adjust(row)).ifPresent(reason -> reject(row.source(), reason));
  }

  private Optional<String> adjust(Position row) {
    if (!row.quantity().isZero()) {
      held.add(row.series().root(), row.venue(), dates.termsDate(row));
    }
    if (row.series().kind() != Series.Kind.SHARE) {
      return contracts.adjust(row, dates, sink);
    }
    shares.adjust(row, dates.termsDate(row), sink);
    return Optional.empty();
  }

  @Override
  public void reject(SourceLine source, String reason) {
    out.reject(source, reason);
  }

  /** The notices under review that may touch the rows seen so far. */
  public List<Problem> doubts() {
    return new NoticeRelevance(held.toList(), day, settings)
        .problems(notices).stream().filter(Problem::blocking).toList();
  }
}
