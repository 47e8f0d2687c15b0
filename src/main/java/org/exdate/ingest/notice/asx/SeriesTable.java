package org.exdate.ingest.notice.asx;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.exdate.domain.contract.Decimals;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.StrikeTable;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/** The table that ends a result: old and new size, then old and new strike, for each series. */
record SeriesTable(Map<BigDecimal, BigDecimal> sizes, Map<BigDecimal, BigDecimal> strikes) {
  private static final String NUMBER = Figures.NUMBER;
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)\\b%1$s%2$s (?:new|adjusted)%2$s %1$s (?:strike|exercise)"
              .formatted(
                  "(?:old|existing|current)", " (?:contract )?size(?: \\([a-z ]{1,20}\\))?"));
  private static final Pattern CENTS = Pattern.compile("(?i)cents");
  private static final Pattern DIGIT = Pattern.compile("\\d");

  // "100 102 1200 1170 A"
  private static final Pattern ROW =
      Pattern.compile(
          "(?<![\\d.,])(\\d{1,5}) (\\d{1,5}) \\$?("
              + NUMBER
              + ") \\$?("
              + NUMBER
              + ")(?: (?:[AE]|American|European)\\b)?");

  static SeriesTable read(TextSpan text, ContractSize contract, NoticeBuilder builder) {
    TextMatch heading = text.find(HEADING).orElse(null);
    if (heading == null) {
      return new SeriesTable(Map.of(), Map.of());
    }
    var table = new SeriesTable(new TreeMap<>(), new TreeMap<>());
    TextSpan captions = heading.rest().until(DIGIT);
    List<TextMatch> rows = rows(heading.rest().after(captions), contract);
    for (TextMatch row : rows) {
      table.addSize(row, contract, builder);
      table.addStrike(row, captions.has(CENTS) || row.number(3).scale() == 0, contract, builder);
    }
    if (rows.isEmpty() && heading.rest().has(DIGIT)) {
      builder.unread("the table of series is not understood", heading.rest().after(captions));
    } else if (!rows.isEmpty()) {
      builder.cite(
          "printed strikes",
          table.strikes.size() + ", all within a cent",
          rows.get(0).words().through(rows.get(rows.size() - 1).words()));
    }
    return table;
  }

  /** A page's footer has figures too, so after one the table goes on at a row of standard size. */
  private static List<TextMatch> rows(TextSpan table, ContractSize contract) {
    Pattern standard =
        Pattern.compile("(?<![\\d.,])100 " + Decimals.text(contract.size()) + " (?=\\$?\\d)");
    var rows = new ArrayList<TextMatch>();
    TextSpan rest = table;
    while (!rest.isEmpty()) {
      Optional<TextMatch> row = rest.opening(ROW);
      row.ifPresent(rows::add);
      TextSpan later = row.map(TextMatch::rest).orElse(rest.last(rest.length() - 1));
      rest =
          row.isPresent()
              ? later
              : later.find(standard).map(next -> later.from(next.words())).orElse(later.last(0));
    }
    return rows;
  }

  /** A series that was adjusted before has a size of its own, which is cut in the same way. */
  private void addSize(TextMatch row, ContractSize contract, NoticeBuilder builder) {
    BigDecimal old = row.number(1);
    BigDecimal printed = row.number(2);
    BigDecimal due =
        Figures.same(old, Figures.HUNDRED)
            ? contract.size()
            : old.multiply(contract.theoretical()).movePointLeft(2).setScale(0, RoundingMode.DOWN);
    boolean stays = Figures.same(contract.size(), Figures.HUNDRED) && Figures.same(printed, old);
    if (old.signum() > 0 && printed.signum() > 0 && (stays || Figures.same(printed, due))) {
      sizes.put(old, printed);
    } else {
      builder.conflict(
          "the table turns the size " + old + " into " + printed,
          row.words(),
          "the theoretical size gives " + due,
          contract.words());
    }
  }

  private void addStrike(
      TextMatch row, boolean inCents, ContractSize contract, NoticeBuilder builder) {
    BigDecimal old = row.number(3).movePointLeft(inCents ? 2 : 0);
    BigDecimal printed = row.number(4).movePointLeft(inCents ? 2 : 0);
    BigDecimal computed = contract.strikes().applyTo(old);
    // A low exercise price option keeps its strike of one cent.
    boolean lepo = Figures.same(old, Figures.CENT) && Figures.same(printed, old);
    BigDecimal earlier = strikes.put(old, printed);
    if (!lepo && (printed.signum() == 0 || !StrikeTable.fits(computed, printed))) {
      builder.conflict(
          "the table turns the strike " + old + " into " + printed,
          row.words(),
          old + " " + contract.strikes() + " is " + Decimals.text(computed),
          contract.words());
    } else if (earlier != null && !Figures.same(earlier, printed)) {
      builder.doubt(
          "the table turns the strike " + old + " into both " + earlier + " and " + printed,
          row.words());
    }
  }
}
