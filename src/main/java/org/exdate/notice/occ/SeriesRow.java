package org.exdate.notice.occ;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.contract.PutCall;
import org.exdate.contract.Series;
import org.exdate.notice.draft.Draft;
import org.exdate.notice.text.Dates;
import org.exdate.notice.text.Figures;
import org.exdate.notice.text.Match;
import org.exdate.notice.text.Passage;

/**
 * A row of a list of option series: a root, then expiry, strike and side in any order.
 *
 * @param series the call and the put, where the row names no side
 */
record SeriesRow(String root, List<Series> series, Passage words) {
  private static final String CAPTION =
      ",? ?(?:(?i:expiration(?: date)?|expiry|strike(?: price)?|call/put|put/call|type):? )?";
  private static final Pattern ROOT = Pattern.compile(Symbols.ROOT);
  private static final Pattern EXPIRY = Pattern.compile(CAPTION + Dates.DATE);
  private static final Pattern STRIKE =
      Pattern.compile(CAPTION + "\\$?(" + Figures.NUMBER + ")(?![/-]|[A-Z]{2})");
  private static final Pattern SIDE =
      Pattern.compile(CAPTION + "((?i:calls? (?:and|&) puts?|calls?|puts?)|C/P|[CP])\\b");
  // "240621C00045000"
  private static final Pattern OSI = Pattern.compile("(\\d{6})([CP])(\\d{8})\\b");

  /** Empty where the root at the start is followed by no series. */
  static Optional<SeriesRow> read(Passage passage, Draft draft) {
    Match root = passage.opening(ROOT).orElse(null);
    if (root == null) {
      return Optional.empty();
    }
    Optional<Match> osi = root.rest().opening(OSI);
    if (osi.isPresent()) {
      return readOsi(root, osi.get(), draft);
    }
    Optional<Match> expiry = Optional.empty();
    Optional<Match> strike = Optional.empty();
    Optional<Match> side = Optional.empty();
    Match last = root;
    for (int cell = 0; cell < 3; cell++) {
      Passage rest = last.rest();
      if (expiry.isEmpty() && rest.opening(EXPIRY).isPresent()) {
        expiry = rest.opening(EXPIRY);
        last = expiry.orElseThrow();
      } else if (strike.isEmpty() && rest.opening(STRIKE).isPresent()) {
        strike = rest.opening(STRIKE);
        last = strike.orElseThrow();
      } else if (side.isEmpty() && rest.opening(SIDE).isPresent()) {
        side = rest.opening(SIDE);
        last = side.orElseThrow();
      }
    }
    Passage words = root.words().through(last.words());
    LocalDate day = expiry.flatMap(date -> Dates.american(date.words())).orElse(null);
    if (day == null || strike.isEmpty()) {
      if (expiry.isPresent() || strike.isPresent()) {
        draft.unread("a series is not understood", words);
      }
      return Optional.empty();
    }
    return Optional.of(
        of(root, day, side.map(cell -> cell.text(1)).orElse("C/P"), strike.get().number(1), words));
  }

  private static Optional<SeriesRow> readOsi(Match root, Match osi, Draft draft) {
    Passage words = root.words().through(osi.words());
    try {
      LocalDate expiry = LocalDate.parse("20" + osi.text(1), DateTimeFormatter.BASIC_ISO_DATE);
      return Optional.of(of(root, expiry, osi.text(2), osi.number(3).movePointLeft(3), words));
    } catch (DateTimeParseException e) {
      draft.unread("a series has no real expiry", words);
      return Optional.empty();
    }
  }

  private static SeriesRow of(
      Match root, LocalDate expiry, String side, BigDecimal strike, Passage words) {
    String letters = side.toUpperCase(Locale.ROOT);
    List<Series> series =
        List.of(PutCall.CALL, PutCall.PUT).stream()
            .filter(putCall -> letters.contains(String.valueOf(putCall.letter())))
            .map(putCall -> Series.option(root.text(0), expiry, putCall, strike))
            .toList();
    return new SeriesRow(root.text(0), series, words);
  }
}
