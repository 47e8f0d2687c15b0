package org.exdate.ingest.feed.row;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Set;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionBatch;
import org.exdate.domain.position.PositionSink;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.result.ReadSummary;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.content.FastRowHandler;
import org.exdate.ingest.content.TableRow;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.SourceLine;
import org.jspecify.annotations.Nullable;

/** Takes the rows of a position or activity file. */
public final class PositionCollector extends RowCollector {
  /** Rejects, or warns of, a trade whose id was met before. */
  public interface TradeCheck {
    void check(RawRow trade, SourceLine source, RawRowSink rows);
  }

  private final PositionSink sink;
  private final @Nullable TradeCheck trades;
  private final Lots lots = new Lots();

  private final Set<LocalDate> fileDates = new HashSet<>();
  private final RunningTotal total = new RunningTotal();
  private @Nullable LocalDate fileDate;
  private int fileEpochDay = PositionBatch.NO_DATE;

  /** A total may stand above its rows, so this stops the run only if none follow. */
  private @Nullable CannotFinishException totalWithoutRows;

  /**
   * Makes the collector for one text or sheet.
   *
   * @param trades null unless the rows are activity
   */
  public PositionCollector(
      Content content, RowBuilder builder, @Nullable TradeCheck trades, PositionSink sink) {
    super(content, builder);
    this.trades = trades;
    this.sink = sink;
  }

  @Override
  void take(RawRow row, SourceLine source) {
    Venue venue = builder.venue(row);
    LocalDate rowDate = builder.day(Column.AS_OF, row.text(Column.AS_OF));
    LocalDate asOf = rowDate != null ? rowDate : fileDate;
    String account = builder.account(row);
    Series series = builder.series(row, venue, asOf);
    var position =
        new Position(
            account,
            series,
            quantity(row),
            multiplier(row),
            builder.number(row, Column.PRICE),
            RowBuilder.currency(row.text(Column.CURRENCY)),
            builder.venueOf(series, row, venue),
            asOf,
            builder.day(Column.OPENED, row.text(Column.OPENED)),
            builder.day(Column.TRADE_DATE, row.text(Column.TRADE_DATE)),
            source);
    if (trades != null && !row.lacks(Column.TRADE_ID)) {
      trades.check(row, source, this);
    }
    total.add(position.quantity().net());
    lots.follow(position.quantity().net());
    sink.accept(position);
  }

  void take(PositionBatch batch) {
    settle();
    lots.follow(BigDecimal.valueOf(batch.net[batch.size - 1], PositionBatch.SCALE));
    count(batch.size);
    total.add(batch);
    sink.accept(batch);
  }

  private Quantity quantity(RawRow row) {
    return Quantities.of(row, builder, trades != null || !row.text(Column.TRADE_DATE).isEmpty());
  }

  private @Nullable BigDecimal multiplier(RawRow row) {
    BigDecimal multiplier = builder.number(row, Column.MULTIPLIER);
    if (multiplier != null && multiplier.signum() < 0) {
      throw new BadValueException(Column.MULTIPLIER, row.text(Column.MULTIPLIER), "is negative");
    }
    return multiplier == null || multiplier.signum() == 0 ? null : multiplier;
  }

  @Override
  void refuse(SourceLine source, String why) {
    total.addUnknown();
    lots.follow(null);
    sink.reject(source, why);
  }

  @Override
  public void fileDate(long line, String date) {
    if (fileDate == null && rows() > 0) {
      warn(
          line,
          "the date " + date + " stands below rows that it does not date; put it above the header");
    }
    try {
      fileDate = builder.valueFormats().day(Column.AS_OF, TableRow.trim(date));
    } catch (BadValueException e) {
      throw content.cannotRead(line, "the file's date cannot be read: " + e.why());
    }
    fileDates.add(fileDate);
    fileEpochDay = PositionBatch.epochDay(fileDate);
    choice("file's date: " + fileDate);
  }

  /** {@link PositionBatch#NO_DATE} while the file has stated no date. */
  int fileEpochDay() {
    return fileEpochDay;
  }

  @Override
  public void cash(RawRow row) {
    settle();
    total.addCash(requireNonNullElse(statedQuantity(row), BigDecimal.ZERO));
    passOverRow(row.line(), "cash");
  }

  @Override
  public void lot(RawRow row, boolean dated) {
    lots.add(row.line(), statedQuantity(row), dated);
  }

  @Override
  void settle() {
    lots.settle(this);
  }

  @Override
  public void total(RawRow row) {
    settle();
    BigDecimal stated = statedQuantity(row);
    if (stated != null
        && total.contradicts(stated)
        && !(stated.stripTrailingZeros().scale() <= 0 && hasRows(stated.longValue()))) {
      throw disagrees(row.line(), stated);
    }
    if (stated != null && stated.signum() != 0 && rows() == 0) {
      totalWithoutRows = disagrees(row.line(), stated);
    }
    total.endSection();
    passOver(row.line(), "a total");
  }

  @Override
  public void totalOrPosition(RawRow row) {
    BigDecimal stated = statedQuantity(row);
    if (stated != null && total.isNet(stated)) {
      total(row);
    } else {
      add(row);
    }
  }

  private CannotFinishException disagrees(long line, BigDecimal stated) {
    return content.cannotRead(
        line,
        "the total row states a quantity of "
            + Decimals.text(stated)
            + ", but the rows add up to "
            + Decimals.text(total.net()));
  }

  private @Nullable BigDecimal statedQuantity(RawRow row) {
    try {
      return quantity(row).net();
    } catch (BadValueException e) {
      return null;
    }
  }

  @Override
  public FastRowHandler fastHandler(TableHeader header) {
    return trades != null && header.has(Column.TRADE_ID)
        ? FastRowHandler.NONE
        : new FastRows(header, this);
  }

  public ReadSummary finish(String format) {
    if (totalWithoutRows != null && rows() == 0) {
      throw totalWithoutRows;
    }
    return finish(format, fileDates);
  }
}
