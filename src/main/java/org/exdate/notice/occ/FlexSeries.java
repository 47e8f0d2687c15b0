package org.exdate.notice.occ;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.adjust.ClassKind;
import org.exdate.adjust.ClassTerms;
import org.exdate.contract.PutCall;
import org.exdate.contract.Series;
import org.exdate.notice.draft.Draft;
import org.exdate.notice.occ.Symbols.Move;
import org.exdate.notice.text.Dates;
import org.exdate.notice.text.Figures;
import org.exdate.notice.text.Match;
import org.exdate.notice.text.Passage;
import org.jspecify.annotations.Nullable;

/**
 * A consolidation of FLEX series into the standard series with the same terms. Only the series that
 * the memo lists move, and they change nothing but their root.
 */
final class FlexSeries {
  private static final String SIDE = "(?:(?i:calls? (?:and|&) puts?|calls?|puts?)|C/P|[CP])\\b";

  // "2ABC 06/21/2024 C 45.00", "2ABC June 21, 2024 45.00 Call"
  private static final Pattern SERIES =
      Pattern.compile(
          "("
              + Symbols.ROOT
              + "),? ("
              + Dates.DATE
              + "),? (?:("
              + SIDE
              + "),? )?\\$?("
              + Figures.NUMBER
              + ")(?:,? ("
              + SIDE
              + ")(?! "
              + Dates.DATE
              + "))?");
  private static final Pattern FLEX_ROW =
      Pattern.compile("(?<!\\w)\\d[A-Z][A-Z0-9]{0,5},? " + Dates.DATE);
  private static final Pattern NEW_ROOT =
      Pattern.compile("(?:(?i:changes to|becomes|to|into)|->)? ?(" + Symbols.ROOT + ")");
  private static final Pattern EFFECTIVE =
      Pattern.compile("(?i:effective)(?: [a-z]{1,10}){0,7},? " + Dates.WEEKDAY + Dates.DATE);

  private final List<Move> declared;
  private final Draft draft;
  private final Map<String, Map<Series, Series>> byRoot = new LinkedHashMap<>();

  private FlexSeries(List<Move> declared, Draft draft) {
    this.declared = declared;
    this.draft = draft;
  }

  static void read(Header header, List<Field> fields, @Nullable Effective announced, Draft draft) {
    Completeness.checkEnd(header, draft);
    List<Field> symbols =
        fields.stream()
            .filter(field -> field.label().namesSymbols())
            .filter(field -> field.hasMoves() || header.symbols().contains(field))
            .toList();
    var reader = new FlexSeries(Symbols.declared(symbols, draft), draft);
    Passage body = header.body().until(Prose.DISCLAIMER);
    LocalDate date = reader.date(body, fields.subList(header.size(), fields.size()), announced);
    for (Match row : body.findAll(FLEX_ROW)) {
      body.from(row.words())
          .opening(SERIES)
          .ifPresentOrElse(
              reader::readRow,
              () -> draft.unread("a series is not understood", body.from(row.words())));
    }
    if (reader.byRoot.isEmpty() || date == null) {
      draft.unread("the series that it consolidates, or its date, are not found", header.topic());
    }
    for (Move move : reader.declared) {
      if (Character.isDigit(move.root().charAt(0)) && !reader.byRoot.containsKey(move.root())) {
        draft.unread("no series is listed for " + move.root(), move.words());
      }
    }
    reader.byRoot.forEach(
        (root, series) ->
            draft.add(
                ClassTerms.builder(date, ClassKind.OPTION, root)
                    .newRoot(series.values().iterator().next().root())
                    .onlySeries(series)
                    .build()));
  }

  private @Nullable LocalDate date(
      Passage body, List<Field> fields, @Nullable Effective announced) {
    var dates = new ArrayList<Effective>();
    Optional.ofNullable(announced).ifPresent(dates::add);
    fields.stream()
        .filter(field -> field.label() == Label.DATE && field.value() != null)
        .forEach(field -> dates.add(Effective.of(field, draft)));
    for (Match words : body.findAll(EFFECTIVE)) {
      Dates.american(words.words())
          .ifPresent(date -> dates.add(Effective.on(date, words.words(), draft)));
    }
    for (Effective other : dates) {
      Effective first = dates.get(0);
      if (other.date() != null && !other.date().equals(first.date())) {
        draft.conflict(
            "the date is " + first.date(), first.words(), "also " + other.date(), other.words());
      }
    }
    return dates.isEmpty() ? null : dates.get(0).date();
  }

  private void readRow(Match row) {
    String root = row.text(1);
    String standard = root.substring(1);
    LocalDate expiry = Dates.american(row.part(2)).orElse(null);
    BigDecimal strike = row.number(4);
    if (expiry == null || strike.signum() == 0) {
      draft.unread("a series is not understood", row.words());
      return;
    }
    Optional<Match> named =
        row.rest().opening(NEW_ROOT).filter(next -> next.text(1).equals(standard));
    if (named.isEmpty()
        && declared.stream()
            .noneMatch(move -> move.root().equals(root) && move.newRoot().equals(standard))) {
      draft.unread("nothing says that " + root + " becomes " + standard, row.words());
    }
    named
        .flatMap(next -> row.rest().from(next.part(1)).opening(SERIES))
        .filter(
            other ->
                !Dates.american(other.part(2)).equals(Optional.of(expiry))
                    || !Figures.same(other.number(4), strike)
                    || !sides(other).equals(sides(row)))
        .ifPresent(
            other ->
                draft.conflict(
                    "the FLEX series is " + row.words(),
                    row.words(),
                    "the standard one is " + other.words(),
                    other.words()));
    for (PutCall side : sides(row)) {
      Series old = Series.option(root, expiry, side, strike);
      byRoot.computeIfAbsent(root, key -> new LinkedHashMap<>()).put(old, old.withRoot(standard));
      draft.cite("series " + old, standard, row.words());
    }
  }

  /** A row that names no side means both. */
  private static List<PutCall> sides(Match row) {
    String side =
        row.has(3) || row.has(5) ? row.text(row.has(3) ? 3 : 5).toLowerCase(Locale.ROOT) : "c/p";
    if (side.startsWith("c") && side.contains("p")) {
      return List.of(PutCall.CALL, PutCall.PUT);
    }
    return List.of(side.startsWith("c") ? PutCall.CALL : PutCall.PUT);
  }
}
