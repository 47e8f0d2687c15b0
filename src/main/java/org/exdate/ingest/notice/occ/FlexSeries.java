package org.exdate.ingest.notice.occ;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.domain.contract.Series;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.memo.EffectiveDate;
import org.exdate.ingest.notice.memo.EventNarrative;
import org.exdate.ingest.notice.memo.MemoField;
import org.exdate.ingest.notice.memo.MemoHeader;
import org.exdate.ingest.notice.memo.MemoLabel;
import org.exdate.ingest.notice.memo.Symbols;
import org.exdate.ingest.notice.memo.Symbols.Move;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * A consolidation of FLEX series into the standard series with the same terms, whose root may have
 * another name. Only the series that the memo lists move, and they change nothing but their root.
 */
final class FlexSeries {

  private static final Pattern FLEX_ROOT = Pattern.compile("(?<![\\w/])\\d[A-Z][A-Z0-9]{0,5}\\b");
  private static final Pattern NEW_ROOT =
      Pattern.compile("(?:(?i:changes to|becomes|to|into)|->)? ?(" + Symbols.ROOT + ")");

  // "from 4SPX to SPXW"
  private static final Pattern FROM_TO =
      Pattern.compile("from (" + Symbols.ROOT + ") (?:in)?to (" + Symbols.ROOT + ")");

  private final Map<String, List<String>> statedRoots = new HashMap<>();
  private final List<Move> declared;
  private final NoticeBuilder builder;
  private final Map<String, Map<Series, Series>> byRoot = new LinkedHashMap<>();

  private final List<SeriesRow> rows = new ArrayList<>();
  private boolean rowsHaveTwins;

  private FlexSeries(List<Move> declared, NoticeBuilder builder) {
    this.declared = declared;
    this.builder = builder;
  }

  static void read(
      MemoHeader header,
      List<MemoField> inBody,
      @Nullable EffectiveDate announced,
      NoticeBuilder builder) {
    header.checkEnd(builder);
    List<MemoField> symbols =
        Stream.concat(header.symbols().stream(), inBody.stream().filter(MemoField::hasMoves))
            .toList();
    var reader = new FlexSeries(Symbols.declared(symbols, builder), builder);
    TextSpan body = header.body().until(EventNarrative.DISCLAIMER);
    LocalDate date = reader.date(body, inBody, announced);
    for (TextMatch root : body.findAll(FLEX_ROOT)) {
      SeriesRow.read(body.from(root.words()), builder).ifPresent(row -> reader.add(row, body));
    }
    if (reader.byRoot.isEmpty()) {
      reader.addRowsWithoutRoot(body);
    }
    if (reader.byRoot.isEmpty() || date == null) {
      builder.unread("the series that it consolidates, or its date, are not found", header.topic());
    } else {
      reader.checkRows(header, date);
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

  private void checkRows(MemoHeader header, LocalDate date) {
    header.checkEndOfList(rows.get(rows.size() - 1).words(), builder);
    for (SeriesRow row : rows) {
      LocalDate expiry = row.series().get(0).expiry();
      if (expiry != null && expiry.isBefore(date)) {
        builder.doubt("a series has expired by " + date, row.words());
      }
    }
    builder.remark(
        "Series that move: "
            + byRoot.values().stream().mapToInt(Map::size).sum()
            + ". The memo prints no total, so a lost row would not show.");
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

  static boolean isFlex(String root) {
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
    rows.add(row);
    String root = row.root();
    TextSpan rest = body.after(row.words());
    List<String> stated = newRoots(root, body);
    Optional<TextMatch> named =
        rest.opening(NEW_ROOT)
            .filter(
                next -> stated.contains(next.text(1)) || next.text(1).equals(root.substring(1)));
    Set<String> targets = new TreeSet<>(stated);
    named.ifPresent(next -> targets.add(next.text(1)));
    row.secondRoot().ifPresent(targets::add);
    byRoot.getOrDefault(root, Map.of()).values().forEach(moved -> targets.add(moved.root()));
    if (targets.size() != 1) {
      builder.unread(
          targets.isEmpty()
              ? "nothing says which root " + root + " becomes"
              : root + " is said to become both " + String.join(" and ", targets),
          row.words());
      return;
    }
    if (!declared.isEmpty() && declared.stream().noneMatch(move -> move.root().equals(root))) {
      builder.unread("the header does not name " + root, row.words());
    }
    String standard = targets.iterator().next();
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

  /** What the labels and the prose say that a FLEX root becomes. */
  private List<String> newRoots(String root, TextSpan body) {
    return statedRoots.computeIfAbsent(
        root,
        key ->
            Stream.concat(
                    declared.stream().filter(move -> move.root().equals(root)).map(Move::newRoot),
                    body.findAll(FROM_TO).stream()
                        .filter(move -> move.text(1).equals(root))
                        .map(move -> move.text(2)))
                .filter(newRoot -> !newRoot.equals(root))
                .toList());
  }
}
