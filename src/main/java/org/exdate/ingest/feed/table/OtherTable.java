package org.exdate.ingest.feed.table;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.exdate.ingest.content.Content;
import org.exdate.ingest.content.TableRow;
import org.exdate.ingest.feed.cell.NameNormalizer;
import org.exdate.support.error.CannotFinishException;

/** The tables that have a symbol and often a quantity, but list no positions. */
public enum OtherTable {
  ORDERS("orders", "(?:open|working|pending|cancell?ed|filled)?orders|order(?:history|status)"),
  // "Open trades" are positions.
  TRADES(
      "trades",
      "(?:todays|closed)?(?:trades|transactions|executions)|(?:trade|transaction)history"),
  ACCRUALS("dividends or accruals", "(?:open|pending|accrued)?dividend(?:s|accruals)|accruals"),
  LOANS("stock loans", "(?:stock|securities|shares)(?:loans?|onloan|lent|lending|borrowed)|loans"),
  PROFITS(
      "profits and losses",
      "profits?andloss(?:es)?|reali[sz]ed(?:gains?|profits?|pl|pnl).*|closedpositions");

  /** Headings that only holdings have. They outweigh those that lots and trades share. */
  private static final String HOLDINGS =
      "(?:market|mkt|current|position|total)val(?:ue)?.*|.*unreali[sz]ed.*|settle(?:ment)?price|mark(?:price|value)?"
          + "|opentradeequity|ote|(?:net|open)?position(?:qty|quantity)?|openq(?:ty|uantity)|asof(?:date)?";

  private static final String DAY =
      "(?:trade|transaction|activity|run|execution)?date(?:time)?|datum";
  private static final Pattern NOT_HELD =
      Pattern.compile("cancell?ed|filled|working|rejected|executed");

  private final String contents;
  private final String titles;

  OtherTable(String contents, String titles) {
    this.contents = contents;
    this.titles = titles;
  }

  /** What the table below this line lists, if the line is the title of such a section. */
  static Optional<OtherTable> titled(TableRow line) {
    String key = NameNormalizer.key(line.text());
    return Stream.of(values()).filter(table -> key.matches(table.titles)).findFirst();
  }

  /**
   * What a table with this header lists, unless it may list positions.
   *
   * @param sample rows of the file, of which those just below the header are looked at
   */
  public static Optional<OtherTable> under(TableRow header, List<TableRow> sample) {
    List<String> keys = header.cells().stream().map(NameNormalizer::key).toList();
    List<TableRow> below =
        sample.stream()
            .filter(row -> row.line() > header.line())
            .takeWhile(row -> row.cells().size() == keys.size() && hasDigit(row))
            .toList();
    Predicate<String> has =
        headings -> keys.stream().anyMatch(Pattern.compile(headings).asMatchPredicate());
    boolean held = has.test(HOLDINGS);
    boolean dealt = has.test("exec(?:ution)?time|filltime|transactiontype|transcode|activitytype");
    if (dealt
        || (!held && has.test("tradeid|exec(?:ution)?id|transactionid") && !has.test("slb.*"))) {
      return Optional.of(TRADES);
    }
    if (has.test("timeplaced|tif|timeinforce|orderstatus")
        || (!held
            && has.test("order(?:type|id|number|no|date|time)|limitprice|filled(?:qty|quantity)"))
        || words(keys.indexOf("status"), below).anyMatch(NOT_HELD.asMatchPredicate())) {
      return Optional.of(ORDERS);
    }
    if (has.test("slb.*|collateralamount")
        || (!held
            && has.test(
                "(?:borrow|loan|lending)?feerate.*|rebate(?:rate)?|loan(?:id|date|value|rate)"))) {
      return Optional.of(LOANS);
    }
    if (has.test("grossrate")
        || (!held && has.test("exdate") && has.test("paydate|(?:gross|net)amount|accru.*"))) {
      return Optional.of(ACCRUALS);
    }
    if (has.test("datesold|closeddate|dateclosed")
        || (has.test("plytd") && !has.test("qty|quantity"))
        || (!held && has.test("reali[sz]ed.*") && has.test("(?:total)?proceeds"))) {
      return Optional.of(PROFITS);
    }
    boolean boughtOrSold =
        has.test("action|tradeprice|(?:ib)?commissions?(?:and)?(?:fees)?|netamount|proceeds")
            || IntStream.range(0, keys.size())
                .filter(index -> keys.get(index).matches("side|buysell|bs|type"))
                .anyMatch(
                    index ->
                        words(index, below)
                            .anyMatch(word -> word.matches("buy|sell|bought|sold|bot|sld")));
    return !held && has.test(DAY) && boughtOrSold ? Optional.of(TRADES) : Optional.empty();
  }

  static boolean hasDigit(TableRow row) {
    return row.text().chars().anyMatch(Character::isDigit);
  }

  private static Stream<String> words(int column, List<TableRow> rows) {
    return rows.stream().map(row -> NameNormalizer.key(row.cell(column)));
  }

  /** Why a line of such a table is passed over. */
  public String why() {
    return "in a table of " + contents;
  }

  /** The error for a file that has these tables and no positions, for the caller to throw. */
  public static CannotFinishException refusal(Content content, Collection<OtherTable> found) {
    return content.cannotRead(lack(found));
  }

  static String lack(Collection<OtherTable> found) {
    return "the file holds no positions"
        + only(found)
        + "; export the positions"
        + (found.contains(TRADES) ? ", and put a table of trades in activity/" : "");
  }

  /** Such as ", only orders and trades"; empty if none was found. */
  public static String only(Collection<OtherTable> found) {
    return found.isEmpty()
        ? ""
        : found.stream()
            .map(table -> table.contents)
            .collect(Collectors.joining(" and ", ", only ", ""));
  }
}
