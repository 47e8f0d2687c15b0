package org.exdate.ingest.notice.occ;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.occ.AdjustmentFactorParser.Stated;
import org.exdate.ingest.notice.occ.Symbols.Move;
import org.exdate.ingest.notice.text.Dates;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * Checks what a memo says twice: in its header and its body, or for its options and its futures.
 */
record ConsistencyCheck(
    MemoHeader header,
    @Nullable EffectiveDate announced,
    EventNarrative prose,
    List<ParsedClassTerms> readings,
    NoticeBuilder draft) {
  void check(List<Formula> formulas) {
    if (readings.isEmpty()) {
      return;
    }
    header.symbols().forEach(this::checkSymbols);
    readings.forEach(this::checkDate);
    checkAnnouncedDate();
    checkExDate();
    checkAlike();
    for (Formula formula : formulas) {
      formula.roots().stream()
          .filter(root -> !column(ClassTerms::newRoot).contains(root))
          .filter(root -> !column(ClassTerms::root).contains(root))
          .forEach(
              root ->
                  disagree(
                      "the price formula is for " + root, formula.words(), ClassTerms::newRoot));
    }
  }

  private void checkSymbols(MemoField field) {
    TextSpan value = field.value();
    if (value == null) {
      return;
    }
    if (field.hasMoves()) {
      Symbols.declared(List.of(field), draft).forEach(this::checkMove);
      return;
    }
    Function<ClassTerms, String> side =
        field.label() == MemoLabel.NEW_SYMBOLS ? ClassTerms::newRoot : ClassTerms::root;
    Symbols.roots(value).stream()
        .filter(root -> !column(side).contains(root))
        .forEach(root -> disagree("the header names " + root, field.words(), side));
  }

  private void checkMove(Move move) {
    if (readings.stream()
        .map(ParsedClassTerms::terms)
        .noneMatch(
            terms ->
                terms.root().equals(move.root())
                    && terms.newRoot().equals(move.newRoot())
                    && (move.date() == null || move.date().equals(terms.effective())))) {
      disagree(
          "the header has " + move.root() + " to " + move.newRoot() + on(move.date()),
          move.words(),
          terms -> terms.root() + " to " + terms.newRoot() + on(terms.effective()));
    }
  }

  private static String on(@Nullable LocalDate date) {
    return date == null ? "" : " on " + date;
  }

  private void checkAnnouncedDate() {
    LocalDate date = announced == null ? null : announced.date();
    if (announced == null || (date == null && !announced.open())) {
      return;
    }
    if (readings.stream().noneMatch(parsed -> Objects.equals(parsed.terms().effective(), date))) {
      ParsedClassTerms first = readings.get(0);
      LocalDate stated = first.terms().effective();
      if (stated != null || !header.isAnticipated()) {
        draft.conflict(
            "the header's date is " + (date == null ? "open" : date),
            announced.words(),
            "the effective date is " + (stated == null ? "open" : stated),
            first.dateWords());
      }
    }
  }

  /** A date that is not the header's must be an ex-date, or another step of the same root. */
  private void checkDate(ParsedClassTerms parsed) {
    LocalDate date = parsed.terms().effective();
    if (date == null) {
      if (parsed.dateWords().isEmpty()) {
        draft.unread(
            "no effective date is given for " + parsed.terms().root(), parsed.symbolWords());
      }
      return;
    }
    draft.mayTakeEffect(date);
    LocalDate main = announced == null ? readings.get(0).terms().effective() : announced.date();
    List<LocalDate> exDates = prose.exDates().stream().map(Stated::value).distinct().toList();
    if (main == null
        || main.equals(date)
        || exDates.contains(date)
        || (exDates.size() < 2 && isStep(parsed))) {
      return;
    }
    if (readings.stream().anyMatch(other -> main.equals(other.terms().effective()))
        && !isInHeader(date)) {
      draft.conflict(
          "the memo's date is " + main,
          announced == null ? readings.get(0).dateWords() : announced.words(),
          parsed.terms().root() + " changes on " + date,
          parsed.dateWords());
    }
  }

  private void checkExDate() {
    var exDates = prose.exDates();
    if (exDates.isEmpty()) {
      return;
    }
    ParsedClassTerms first = readings.get(0);
    var effective = first.terms().effective();
    // A late notice takes effect after the ex-date, but none takes effect before it.
    if (effective != null && exDates.stream().allMatch(date -> date.value().isAfter(effective))) {
      draft.conflict(
          "the effective date is " + effective,
          first.dateWords(),
          "the ex-date is " + exDates.get(0).value(),
          exDates.get(0).words());
    }
  }

  private boolean isInHeader(LocalDate date) {
    MemoField field = header.date();
    return field != null
        && field.following().first(80).findAll(Dates.ANY).stream()
            .anyMatch(other -> Dates.american(other.words()).equals(Optional.of(date)));
  }

  private boolean isStep(ParsedClassTerms parsed) {
    ClassTerms terms = parsed.terms();
    return readings.stream()
        .map(ParsedClassTerms::terms)
        .anyMatch(
            other ->
                !Objects.equals(other.effective(), terms.effective())
                    && (other.newRoot().equals(terms.root())
                        || terms.newRoot().equals(other.root())));
  }

  /** Roots that stood for the same 100 shares get the same in return. */
  private void checkAlike() {
    var firstOnShares = new HashMap<String, ParsedClassTerms>();
    for (ParsedClassTerms parsed : readings) {
      if (parsed.isStandard() && !parsed.items().isEmpty()) {
        String shares = Symbols.stem(parsed.terms().root()) + parsed.terms().effective();
        ParsedClassTerms first = firstOnShares.computeIfAbsent(shares, key -> parsed);
        if (!received(first).equals(received(parsed))) {
          draft.conflict(
              first.terms().root() + " becomes " + received(first),
              first.words(""),
              parsed.terms().root() + " becomes " + received(parsed),
              parsed.words(""));
        }
      }
    }
  }

  private static String received(ParsedClassTerms parsed) {
    return parsed.count().value().toPlainString() + " x (" + parsed.terms().deliverable() + ")";
  }

  private List<String> column(Function<ClassTerms, String> side) {
    return readings.stream().map(ParsedClassTerms::terms).map(side).distinct().toList();
  }

  private void disagree(String claim, TextSpan words, Function<ClassTerms, String> side) {
    draft.conflict(
        claim,
        words,
        "the terms have " + String.join(", ", column(side)),
        readings.get(0).symbolWords());
  }
}
