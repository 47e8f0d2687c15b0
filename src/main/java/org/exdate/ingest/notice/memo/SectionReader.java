package org.exdate.ingest.notice.memo;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.exdate.domain.contract.Deliverable;
import org.exdate.domain.contract.PriceFormula;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.StrikeChange;
import org.exdate.ingest.notice.draft.FormulaCheck;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.StrikeTable;
import org.exdate.ingest.notice.memo.AdjustmentFactorParser.Stated;
import org.exdate.ingest.notice.memo.DeliverableParser.Item;
import org.exdate.ingest.notice.memo.Symbols.Move;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/** Puts together the terms that one section gives each of its roots. */
final class SectionReader {
  private static final Pattern LAST_ROOT =
      Pattern.compile("(" + Symbols.ROOT + ")(?: (?i:options?))?:?$");

  private final Section section;
  private final List<Move> moves;
  private final EffectiveDate effective;
  private final EventNarrative narrative;
  private final LabelledTerms.HouseRules rules;
  private final NoticeBuilder builder;
  private final AdjustmentFactorParser factors;
  private final Map<String, List<Item>> baskets = new HashMap<>();
  private final Settlement settlement;
  private boolean undecided;

  SectionReader(
      Section section,
      List<Move> moves,
      EffectiveDate effective,
      EventNarrative narrative,
      LabelledTerms.HouseRules rules,
      NoticeBuilder builder) {
    this.rules = rules;
    this.section = section;
    this.moves = moves;
    this.effective = effective;
    this.narrative = narrative;
    this.builder = builder;
    this.factors = new AdjustmentFactorParser(section, builder);
    section.all(MemoLabel.DELIVERABLE).forEach(this::readBaskets);
    this.settlement =
        new Settlement(
            section,
            delivered(),
            moves.stream().map(Move::root).toList(),
            rules.currency(),
            builder);
    for (Stated<StrikeChange> change : List.of(factors.strikes(), factors.prices())) {
      if (change.value() instanceof StrikeChange.Reduce) {
        Cash.checkCurrency(change.words(), section.text(), rules.currency(), builder);
      }
    }
  }

  Set<String> delivered() {
    return baskets.values().stream()
        .flatMap(List::stream)
        .map(item -> item.component().symbol())
        .collect(Collectors.toSet());
  }

  /** Whether a formula stands in this section and names one of its roots. */
  boolean claims(Formula formula) {
    return section.text().contains(formula.words())
        && moves.stream()
            .anyMatch(
                move ->
                    formula.roots().contains(move.newRoot())
                        || formula.roots().contains(move.root()));
  }

  /**
   * @param formulas those that this section claims, or that none does
   * @param body the memo's, since its strike table and its paragraph on acceleration may follow all
   *     sections
   */
  List<ParsedClassTerms> read(List<Formula> formulas, TextSpan body, boolean tableIsOwn) {
    Stated<StrikeChange> strikes = factors.strikes();
    Map<BigDecimal, BigDecimal> printed =
        moves.stream().anyMatch(move -> move.kind() == ClassKind.OPTION)
            ? StrikeTable.read(
                tableIsOwn ? body : section.text(), strikes.value(), strikes.words(), builder)
            : Map.of();
    var classTerms = new ArrayList<ParsedClassTerms>();
    for (Move move : moves) {
      classTerms.add(read(move, printed, formulas, body));
    }
    checkOneFitsAll();
    return classTerms;
  }

  private ParsedClassTerms read(
      Move move, Map<BigDecimal, BigDecimal> printed, List<Formula> formulas, TextSpan body) {
    LocalDate date = move.date() == null ? effective.date() : move.date();
    // Where a root has several dated steps, its count and strikes change in the first.
    boolean first = isFirstStep(move);
    boolean option = move.kind() == ClassKind.OPTION;
    Stated<BigDecimal> count = first ? factors.count() : new Stated<>(BigDecimal.ONE, move.words());
    Stated<StrikeChange> change = option ? factors.strikes() : factors.prices();
    if (!first) {
      change = new Stated<>(StrikeChange.NONE, move.words());
    }
    BigDecimal multiplier =
        factors.multiplier(List.of(move.newRoot(), move.root())).map(Stated::value).orElse(null);
    var terms =
        ClassTerms.builder(date, move.kind(), move.root())
            .newRoot(move.newRoot())
            .positionFactor(count.value())
            .multiplier(multiplier)
            .cancelsOrders(rules.cancelsOrders());
    if (option) {
      terms.strikeChange(change.value()).printedStrikes(first ? printed : Map.of());
    } else if (change.value() instanceof StrikeChange.Reduce reduce) {
      terms.priceReduction(reduce.amount());
    } else if (!change.value().equals(StrikeChange.NONE)
        && !Figures.same(AdjustmentFactorParser.divisor(change.value()), count.value())) {
      terms.priceRatio(
          Figures.quotient(BigDecimal.ONE, AdjustmentFactorParser.divisor(change.value())));
    }
    builder.cite(move.kind() + " " + move.root(), move.newRoot(), move.words());
    List<Item> items = itemsOf(move);
    if (!items.isEmpty()) {
      Deliverable deliverable = settlement.deliverable(items);
      terms.deliverable(deliverable).priceFormula(formula(move, deliverable, multiplier, formulas));
      if (items.stream().allMatch(item -> item.component().form() == Deliverable.Form.CASH)) {
        terms.lastExpiry(lastExpiry(move.kind(), date, body).orElse(null));
      }
    }
    TextSpan dateWords = move.date() == null ? effective.words() : move.words();
    return new ParsedClassTerms(
        terms.build(), move.words(), dateWords, count, change, items, rules.currency(), undecided);
  }

  private Optional<LocalDate> lastExpiry(ClassKind kind, @Nullable LocalDate date, TextSpan body) {
    boolean own = section.kind() != null && section.text().has(Acceleration.MENTION);
    boolean shared = !own && (kind == ClassKind.FUTURE || body.has(Section.FUTURES_SYMBOL));
    return Acceleration.lastExpiry(own ? section.text() : body, kind, shared, date, builder);
  }

  private void readBaskets(MemoField field) {
    TextSpan value = field.value();
    if (value == null) {
      builder.unread("the deliverable is not stated in shares and cash", field.words());
    } else if (DeliverableParser.isUndecided(value)) {
      undecided = true;
      builder.remark("Provisional: the deliverable is still to be determined.");
      builder.cite("deliverable", "to be determined", field.words());
    } else {
      var roots = new HashSet<String>();
      moves.forEach(move -> roots.addAll(List.of(move.root(), move.newRoot())));
      DeliverableSplitter.part(value, roots)
          .forEach(
              (root, words) -> {
                List<Item> items =
                    DeliverableParser.read(words, this::tickerOf, rules.currency(), builder);
                if (baskets.putIfAbsent(
                        root.equals(DeliverableSplitter.ALL) ? owner(field) : root, items)
                    != null) {
                  builder.unread("a second deliverable names no root of its own", field.words());
                }
              });
    }
  }

  /** The ticker must match the new root, since the prose may print a ticker that is going away. */
  private Optional<String> tickerOf(String issuer) {
    return narrative
        .tickerOf(issuer)
        .filter(
            ticker ->
                moves.stream()
                    .map(Move::newRoot)
                    .anyMatch(root -> Symbols.isOn(root, ticker) || ticker.startsWith(root + ".")));
  }

  /** The root in "ABC1 Deliverable Per Contract:", where a section has that label several times. */
  private String owner(MemoField field) {
    return section
        .text()
        .before(field.name())
        .last(30)
        .find(LAST_ROOT)
        .filter(root -> section.all(MemoLabel.DELIVERABLE).size() > 1)
        .map(root -> root.text(1))
        .orElse(DeliverableSplitter.ALL);
  }

  /** ABC and ABC1 stood for different things, so one deliverable cannot be meant for both. */
  private void checkOneFitsAll() {
    List<Move> starts =
        moves.stream()
            .filter(move -> move.kind() == ClassKind.OPTION && isFirstStep(move))
            .toList();
    for (Move move : starts) {
      if (baskets.containsKey(DeliverableSplitter.ALL)
          && !suffix(move).equals(suffix(starts.get(0)))) {
        builder.unread(
            "one deliverable is given for both " + starts.get(0).root() + " and " + move.root(),
            move.words());
      }
    }
  }

  private static String suffix(Move move) {
    return move.root().replaceFirst("^\\d?[A-Z]+", "");
  }

  private boolean isFirstStep(Move move) {
    LocalDate date = move.date();
    return date == null
        || moves.stream()
            .noneMatch(
                other ->
                    other.date() != null
                        && other.date().isBefore(date)
                        && other.newRoot().equals(move.root()));
  }

  /** A FLEX root shares the deliverable that is printed for its standard root. */
  private List<Item> itemsOf(Move move) {
    var names = new ArrayList<>(List.of(DeliverableSplitter.ALL, move.newRoot()));
    moves.stream()
        .filter(later -> later.date() != null && later.root().equals(move.newRoot()))
        .forEach(later -> names.add(later.newRoot()));
    names.addAll(List.of(move.root(), withoutFlex(move.newRoot()), withoutFlex(move.root())));
    Optional<List<Item>> items =
        names.stream().filter(baskets::containsKey).findFirst().map(baskets::get);
    if (items.isEmpty() && !baskets.isEmpty()) {
      builder.unread("no deliverable is given for " + move.newRoot(), move.words());
    }
    return items.orElse(List.of());
  }

  private static String withoutFlex(String root) {
    return root.replaceFirst("^\\d", "");
  }

  /** The formula for the root itself, or else for another of the section with its deliverable. */
  private @Nullable PriceFormula formula(
      Move move, Deliverable deliverable, @Nullable BigDecimal multiplier, List<Formula> all) {
    List<Item> items = itemsOf(move);
    Set<String> alike = new HashSet<>();
    for (Move other : moves) {
      if (itemsOf(other).equals(items)) {
        alike.add(other.newRoot());
        alike.add(other.root());
      }
    }
    List<Formula> named =
        all.stream().filter(formula -> formula.roots().stream().anyMatch(alike::contains)).toList();
    for (Formula formula : named) {
      builder.cite("price formula", formula.formula(), formula.words());
      for (var mismatch : FormulaCheck.mismatches(deliverable, formula.formula(), multiplier)) {
        TextSpan words =
            items.stream()
                .filter(item -> item.component().symbol().equals(mismatch.symbol()))
                .findFirst()
                .orElse(items.get(0))
                .words();
        builder.conflict(mismatch.delivered(), words, mismatch.priced(), formula.words());
      }
    }
    return named.isEmpty() ? null : named.get(0).formula();
  }
}
