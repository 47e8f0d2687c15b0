package org.exdate.ingest.feed.row;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.marketdata.Dividend;
import org.exdate.domain.marketdata.Order;
import org.exdate.domain.marketdata.Price;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.support.error.Problem;
import org.exdate.support.error.SourceLine;

/** Takes the rows of a table of prices, dividends or orders. */
public final class ReferenceDataCollector<T> extends RowCollector {
  public interface Maker<T> {
    T make(RowBuilder builder, RawRow row, SourceLine source);
  }

  private final Maker<T> maker;
  private final List<T> values;
  private final Consumer<Problem> problems;

  public ReferenceDataCollector(
      Content content,
      RowBuilder builder,
      Maker<T> maker,
      List<T> values,
      Consumer<Problem> problems) {
    super(content, builder);
    this.maker = maker;
    this.values = values;
    this.problems = problems;
  }

  public static Price price(RowBuilder builder, RawRow row, SourceLine source) {
    Series series = builder.series(row, builder.venue(row), null);
    return new Price(series, requiredNumber(builder, row, Column.PRICE), source);
  }

  public static Dividend dividend(RowBuilder builder, RawRow row, SourceLine source) {
    return new Dividend(
        builder.symbol(row.text(Column.SYMBOL)).root(),
        requiredDay(builder, row, Column.EX_DATE),
        requiredNumber(builder, row, Column.AMOUNT),
        source);
  }

  public static Order order(RowBuilder builder, RawRow row, SourceLine source) {
    String id = row.text(Column.ORDER_ID);
    Venue venue = builder.venue(row);
    return new Order(
        RowBuilder.required(Column.ORDER_ID, id.isEmpty() ? null : id),
        builder.account(row),
        builder.series(row, venue, null),
        venue,
        requiredDay(builder, row, Column.ENTERED),
        source);
  }

  private static BigDecimal requiredNumber(RowBuilder builder, RawRow row, Column column) {
    return Decimals.canonical(RowBuilder.required(column, builder.number(row, column)));
  }

  private static LocalDate requiredDay(RowBuilder builder, RawRow row, Column column) {
    return RowBuilder.required(column, builder.day(column, row.text(column)));
  }

  @Override
  void take(RawRow row, SourceLine source) {
    values.add(maker.make(builder, row, source));
  }

  @Override
  void refuse(SourceLine source, String why) {
    problems.accept(Problem.rejectedRow(source, why));
  }

  @Override
  public void totalOrPosition(RawRow row) {
    if (!row.text(Column.AMOUNT).isEmpty() && row.text(Column.EX_DATE).isEmpty()) {
      total(row);
    } else {
      add(row);
    }
  }

  @Override
  public void total(RawRow row) {
    passOver(row.line(), "a total");
  }
}
