package org.exdate.ingest.notice.occ;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.domain.contract.PutCall;
import org.exdate.domain.contract.Series;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.memo.Symbols;
import org.exdate.ingest.notice.text.Dates;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/**
 * A row of a list of option series: a root, then expiry, strike and side in any order.
 *
 * @param series the call and the put, where the row names no side
 */
record SeriesRow(String root, List<Series> series, TextSpan words) {
  private static final String CAPTION =
      ",? ?(?:(?i:expiration(?: date)?|expiry|strike(?: price)?|call/put|put/call|type):? )?";
  private static final Pattern ROOT = Pattern.compile(Symbols.ROOT);
  private static final Pattern EXPIRY = Pattern.compile(CAPTION + Dates.DATE);
  private static final String STRIKE = "\\$?" + Figures.NUMBER + "(?![/-]|[A-Z]{2})";
  // "80.00", "80.00, 85.00 and 90.00"
  private static final Pattern STRIKES =
      Pattern.compile(CAPTION + "(" + STRIKE + "(?:(?:,|,? and) " + STRIKE + "){0,99})");
  private static final Pattern FIGURE = Pattern.compile(Figures.NUMBER);
  // Another strike, or the thousandths of "72 500"; a page's number is shorter.
  private static final Pattern STRAY_FIGURE =
      Pattern.compile("\\$?(\\d{1,5}\\.\\d{1,3}|(?!000)\\d{3})(?![\\w/-])");
  private static final Pattern REST_OF_ROW =
      Pattern.compile("(?:(?i:calls?|puts?|[CP]) )?" + Dates.DATE);
  private static final Pattern CAPTIONS =
      Pattern.compile(
          "(?:(?:Expiration(?: Date)?|Expiry|Strike(?: Price)?|Call/Put|Put/Call|C/P|Type)(?: |$)){2,3}");
  private static final Pattern LATER_ROW =
      Pattern.compile(Dates.DATE + " (?:\\$?\\d|(?i:calls?|puts?|[CP])\\b)|\\d\\.\\d\\d");
  private static final Pattern SIDE =
      Pattern.compile(CAPTION + "((?i:calls? (?:and|&) puts?|calls?|puts?)|C/P|[CP])\\b");
  // "240621C00045000"
  private static final Pattern OSI = Pattern.compile("(\\d{6})([CP])(\\d{8})\\b");

  /** Empty where the root at the start is followed by no series. */
  static Optional<SeriesRow> read(TextSpan span, NoticeBuilder builder) {
    TextMatch root = span.opening(ROOT).orElse(null);
    if (root == null) {
      return Optional.empty();
    }
    Optional<TextMatch> osi = root.rest().opening(OSI);
    if (osi.isPresent()) {
      return readOsi(root, osi.get(), builder);
    }
    TextSpan cells = secondRoot(root.rest()).map(TextMatch::rest).orElse(root.rest());
    return readCells(root.text(0), root.words(), cells, builder);
  }

  /** The rows of one root that follow the captions of a table with no column for it. */
  static List<SeriesRow> table(String root, TextSpan body, NoticeBuilder builder) {
    var rows = new ArrayList<SeriesRow>();
    TextSpan rest = body.find(CAPTIONS).map(TextMatch::rest).orElse(body.last(0));
    Optional<SeriesRow> row = readCells(root, rest.first(0), rest, builder);
    while (row.isPresent()) {
      rows.add(row.get());
      rest = rest.after(row.get().words());
      rest = rest.opening(CAPTIONS).map(TextMatch::rest).orElse(rest);
      row = readCells(root, rest.first(0), rest, builder);
    }
    if (rest.has(LATER_ROW)) {
      builder.unread("the table goes on in rows that are not understood", rest);
    }
    return rows;
  }

  private static Optional<SeriesRow> readCells(
      String root, TextSpan start, TextSpan cells, NoticeBuilder builder) {
    Optional<TextMatch> expiry = Optional.empty();
    Optional<TextMatch> strike = Optional.empty();
    Optional<TextMatch> side = Optional.empty();
    TextSpan rest = cells;
    for (int cell = 0; cell < 3; cell++) {
      if (expiry.isEmpty() && rest.opening(EXPIRY).isPresent()) {
        expiry = rest.opening(EXPIRY);
        rest = expiry.orElseThrow().rest();
      } else if (strike.isEmpty() && rest.opening(STRIKES).isPresent()) {
        strike = rest.opening(STRIKES);
        rest = strike.orElseThrow().rest();
      } else if (side.isEmpty() && rest.opening(SIDE).isPresent()) {
        side = rest.opening(SIDE);
        rest = side.orElseThrow().rest();
      }
    }
    TextSpan words = start.through(cells.before(rest));
    LocalDate day = expiry.flatMap(date -> Dates.american(date.words())).orElse(null);
    if (day == null || strike.isEmpty()) {
      if (expiry.isPresent() || strike.isPresent()) {
        builder.unread("a series is not understood", words);
      }
      return Optional.empty();
    }
    List<BigDecimal> strikes =
        strike.get().part(1).findAll(FIGURE).stream().map(figure -> figure.number(0)).toList();
    rest.opening(STRAY_FIGURE)
        .filter(stray -> strikes.stream().noneMatch(read -> Figures.same(read, stray.number(1))))
        .filter(stray -> stray.rest().opening(REST_OF_ROW).isEmpty())
        .ifPresent(
            stray ->
                builder.unread(
                    "a figure after a series is not understood", words.through(stray.words())));
    return Optional.of(of(root, day, side.map(cell -> cell.text(1)).orElse("C/P"), strikes, words));
  }

  private static Optional<SeriesRow> readOsi(TextMatch root, TextMatch osi, NoticeBuilder builder) {
    TextSpan words = root.words().through(osi.words());
    try {
      LocalDate expiry = LocalDate.parse("20" + osi.text(1), DateTimeFormatter.BASIC_ISO_DATE);
      return Optional.of(
          of(root.text(0), expiry, osi.text(2), List.of(osi.number(3).movePointLeft(3)), words));
    } catch (DateTimeParseException e) {
      builder.unread("a series has no real expiry", words);
      return Optional.empty();
    }
  }

  private static SeriesRow of(
      String root, LocalDate expiry, String side, List<BigDecimal> strikes, TextSpan words) {
    String letters = side.toUpperCase(Locale.ROOT);
    List<Series> series =
        List.of(PutCall.CALL, PutCall.PUT).stream()
            .filter(putCall -> letters.contains(String.valueOf(putCall.letter())))
            .flatMap(
                putCall ->
                    strikes.stream().map(strike -> Series.option(root, expiry, putCall, strike)))
            .toList();
    return new SeriesRow(root, series, words);
  }

  /** The new root, where it stands between the old one and the series. */
  Optional<String> secondRoot() {
    TextSpan cells = words.opening(ROOT).map(TextMatch::rest).orElse(words);
    return secondRoot(cells).map(next -> next.text(0));
  }

  /** The root C is told from a call by the side that follows it. */
  private static Optional<TextMatch> secondRoot(TextSpan cells) {
    return cells
        .opening(ROOT)
        .filter(next -> !FlexSeries.isFlex(next.text(0)) && cells.opening(EXPIRY).isEmpty())
        .filter(next -> cells.opening(SIDE).isEmpty() || next.rest().opening(SIDE).isPresent());
  }
}
