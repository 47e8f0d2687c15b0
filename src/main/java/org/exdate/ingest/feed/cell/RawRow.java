package org.exdate.ingest.feed.cell;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.exdate.domain.contract.Series;
import org.exdate.ingest.content.TableRow;
import org.jspecify.annotations.Nullable;

/** One row's texts by column, as the file spells them. */
public final class RawRow {
  private static final Set<String> NOTHING =
      Set.of(
          "", "-", "--", "---", "\u2013", "\u2014", "N/A", "NA", "NULL", "NONE", "NAN", "$-",
          "$ -");

  private final long line;
  private final Map<Column, String> texts = new EnumMap<>(Column.class);
  private final Set<Column> exact = EnumSet.noneOf(Column.class);
  private Series.@Nullable Kind kind;
  private boolean onFuture;
  private String name = "";
  private String assetClass = "";

  public RawRow(long line) {
    this.line = line;
  }

  /** Null stands for an empty cell. */
  public RawRow put(Column column, @Nullable String text) {
    texts.put(column, text == null ? "" : TableRow.trim(text));
    exact.remove(column);
    return this;
  }

  /** A number that needs no style, such as one with implied decimals. */
  public RawRow putNumber(Column column, BigDecimal number) {
    texts.put(column, number.toPlainString());
    exact.add(column);
    return this;
  }

  /** A cell of a table; index -1 stands for an empty cell. */
  public RawRow put(Column column, TableRow row, int index) {
    // A quantity that is merged over several rows was counted with the first.
    boolean counted =
        index >= 0
            && row.mergedCells().get(index)
            && (column == Column.QUANTITY || column == Column.LONG || column == Column.SHORT);
    put(column, counted ? "" : row.cell(index));
    if (index >= 0 && row.numberCells().get(index)) {
      exact.add(column);
    }
    return this;
  }

  /** An exchange's name, where it settles the market. Brokers name many that do not. */
  public RawRow putKnownMarket(String exchange) {
    return exchange.isEmpty() || MarketNames.named(exchange) == null
        ? this
        : put(Column.MARKET, exchange);
  }

  /**
   * Records the kind that the file states, so that an option without its terms is rejected instead
   * of read as a share.
   */
  public RawRow ofKind(Series.@Nullable Kind stated) {
    kind = stated;
    return this;
  }

  public Series.@Nullable Kind kind() {
    return kind;
  }

  /** Records the holding's name or description, or one more line of it. */
  public RawRow labelled(String text) {
    name = name.isEmpty() ? text : name + " " + text;
    return this;
  }

  public RawRow ofClass(String text) {
    assetClass = text;
    return this;
  }

  /** The name or the class of asset that says that the row is no share, if either does. */
  public Optional<String> contractLabel() {
    if (!name.isEmpty() && Tickers.describesOption(name)) {
      return Optional.of(name);
    }
    return !assetClass.isEmpty() && Tickers.isContractClass(assetClass)
        ? Optional.of(assetClass)
        : Optional.empty();
  }

  /** Marks an option on a future, which is not OCC's although it may be in dollars. */
  public RawRow onFuture() {
    onFuture = true;
    return this;
  }

  public boolean isOnFuture() {
    String symbol = text(Column.SYMBOL);
    return onFuture
        || symbol.startsWith("./")
        || (symbol.startsWith("/") && hasNumber(Column.STRIKE));
  }

  /** Whether a cell that should hold a number, a date or a code says that it holds none. */
  public static boolean isNothing(String text) {
    return text.length() <= 4 && NOTHING.contains(text.toUpperCase(Locale.ROOT));
  }

  /** "NA" and "NAN" are tickers, but nothing in any other column. */
  public boolean lacks(Column column) {
    String text = text(column);
    return isNothing(text)
        && !(column == Column.SYMBOL
            && !text.isEmpty()
            && text.chars().allMatch(Character::isLetter));
  }

  /** Whether the columns beside the symbol state a contract. */
  public boolean hasTerms() {
    return hasNumber(Column.EXPIRY) || hasNumber(Column.MONTH) || hasNumber(Column.STRIKE);
  }

  private boolean hasNumber(Column column) {
    return text(column).chars().anyMatch(c -> c >= '1' && c <= '9');
  }

  /** The ISIN and the CUSIP, as far as the row has them. */
  public List<String> identifiers() {
    return Stream.of(Column.ISIN, Column.CUSIP)
        .flatMap(
            column -> Stream.ofNullable(SecurityIds.read(text(column).toUpperCase(Locale.ROOT))))
        .toList();
  }

  /** The symbol, or the identifier beside it where a share has no symbol or only a name. */
  public String shareSymbol() {
    String symbol = text(Column.SYMBOL);
    boolean unnamed =
        !(text(Column.ISIN).isEmpty() && text(Column.CUSIP).isEmpty())
            && (lacks(Column.SYMBOL) || Tickers.isName(symbol))
            && (kind == null ? !hasTerms() : kind == Series.Kind.SHARE);
    return unnamed ? identifiers().stream().findFirst().orElse(symbol) : symbol;
  }

  public long line() {
    return line;
  }

  public String text(Column column) {
    return texts.getOrDefault(column, "");
  }

  /** Whether a point in the text is a decimal point, whatever the column's style. */
  public boolean isExact(Column column) {
    return exact.contains(column);
  }
}
