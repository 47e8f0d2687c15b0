package org.exdate.ingest.notice.occ;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.domain.contract.Series;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.occ.Symbols.Move;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * A consolidation of FLEX series into the standard series with the same terms. Only the series that
 * the memo lists move, and they change nothing but their root.
 */
final class FlexSeries {

  private static final Pattern FLEX_ROOT = Pattern.compile("(?<![\\w/])\\d[A-Z][A-Z0-9]{0,5}\\b");
  private static final Pattern NEW_ROOT =
      Pattern.compile("(?:(?i:changes to|becomes|to|into)|->)? ?(" + Symbols.ROOT + ")");

  private final List<Move> declared;
  private final NoticeBuilder builder;
  private final Map<String, Map<Series, Series>> byRoot = new LinkedHashMap<>();

  private boolean rowsHaveTwins;

  private FlexSeries(List<Move> declared, NoticeBuilder builder) {
    this.declared = declared;
    this.builder = builder;
  }

  static void read(
      MemoHeader header,
      List<MemoField> fields,
      @Nullable EffectiveDate announced,
      NoticeBuilder builder) {
    CompletenessCheck.checkEnd(header, builder);
    List<MemoField> symbols =
        fields.stream()
            .filter(field -> field.label().namesSymbols())
            .filter(field -> field.hasMoves() || header.symbols().contains(field))
            .toList();
    var reader = new FlexSeries(Symbols.declared(symbols, builder), builder);
    TextSpan body = header.body().until(EventNarrative.DISCLAIMER);
    LocalDate date = reader.date(body, fields.subList(header.size(), fields.size()), announced);
    for (TextMatch root : body.findAll(FLEX_ROOT)) {
      SeriesRow.read(body.from(root.words()), builder).ifPresent(row -> reader.add(row, body));
    }
    if (reader.byRoot.isEmpty()) {
      reader.addRowsWithoutRoot(body);
    }
    if (reader.byRoot.isEmpty() || date == null) {
      builder.unread("the series that it consolidates, or its date, are not found", header.topic());
    }
    for (Move move : reader.declared) {
      if (isFlex(move.root()) && !reader.byRoot.containsKey(move.root())) {
        builder.unread("no series is listed for " + move.root(), move.words());
      }
    }
    reader.byRoot.forEach(
        (root, series) ->
            builder.add(
                ClassTerms.builder(date, ClassKind.OPTION, root)
                    .newRoot(series.values().iterator().next().root())
                    .onlySeries(series)
                    .build()));
  }

  private @Nullable LocalDate date(
      TextSpan body, List<MemoField> fields, @Nullable EffectiveDate announced) {
    var dates = new ArrayList<EffectiveDate>();
    Optional.ofNullable(announced).ifPresent(dates::add);
    fields.stream()
        .filter(field -> field.label() == MemoLabel.DATE && field.value() != null)
        .forEach(field -> dates.add(EffectiveDate.of(field, builder)));
    dates.addAll(EffectiveDate.inProse(body, builder));
    for (EffectiveDate other : dates) {
      EffectiveDate first = dates.get(0);
      if (other.date() != null && !other.date().equals(first.date())) {
        builder.conflict(
            "the date is " + first.date(), first.words(), "also " + other.date(), other.words());
      }
    }
    return dates.isEmpty() ? null : dates.get(0).date();
  }

  /** Whether a FLEX root becomes its standard root, which only ever holds for some series. */
  static boolean leavesFlex(List<MemoField> fields) {
    List<MemoField> symbols =
        fields.stream().filter(field -> field.label().namesSymbols()).toList();
    return Symbols.declared(symbols, new NoticeBuilder()).stream()
        .anyMatch(move -> isFlex(move.root()) && move.root().substring(1).equals(move.newRoot()));
  }

  private static boolean isFlex(String root) {
    return Character.isDigit(root.charAt(0));
  }

  /** Where a memo is about one FLEX root, its table need not repeat it. */
  private void addRowsWithoutRoot(TextSpan body) {
    List<String> roots = declared.stream().map(Move::root).distinct().toList();
    if (roots.size() == 1 && isFlex(roots.get(0))) {
      SeriesRow.table(roots.get(0), body, builder).forEach(row -> add(row, body));
    }
  }

  private void add(SeriesRow row, TextSpan body) {
    String root = row.root();
    String standard = root.substring(1);
    TextSpan rest = body.after(row.words());
    Optional<TextMatch> named =
        rest.opening(NEW_ROOT).filter(next -> next.text(1).equals(standard));
    boolean isNamed = named.isPresent() || row.words().has(Securities.mention(standard));
    boolean isDeclared =
        declared.stream()
            .anyMatch(
                move -> move.root().equals(root) && (isNamed || move.newRoot().equals(standard)));
    if (!isDeclared && (!isNamed || !declared.isEmpty())) {
      builder.unread("nothing says that " + root + " becomes " + standard, row.words());
    }
    Optional<SeriesRow> twin =
        named.flatMap(next -> SeriesRow.read(rest.from(next.part(1)), builder));
    if (twin.isEmpty() && rowsHaveTwins) {
      builder.unread("the row has no standard series", row.words());
    }
    rowsHaveTwins |= twin.isPresent();
    List<Series> moved = row.series().stream().map(old -> old.withRoot(standard)).toList();
    twin.filter(other -> !other.series().equals(moved))
        .ifPresent(
            other ->
                builder.conflict(
                    "the FLEX series is " + row.words(),
                    row.words(),
                    "the standard one is " + other.words(),
                    other.words()));
    for (Series old : row.series()) {
      byRoot.computeIfAbsent(root, key -> new LinkedHashMap<>()).put(old, old.withRoot(standard));
      builder.cite("series " + old, standard, row.words());
    }
  }
}
