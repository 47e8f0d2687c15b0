package org.exdate.notice.occ;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.exdate.adjust.ClassTerms;
import org.exdate.notice.draft.Draft;
import org.exdate.notice.occ.Factors.Stated;
import org.exdate.notice.occ.Symbols.Move;
import org.exdate.notice.text.Dates;
import org.exdate.notice.text.Passage;
import org.jspecify.annotations.Nullable;

/**
 * Checks what a memo says twice: in its header and its body, or for its options and its futures.
 */
record Agreement(
    Header header,
    @Nullable Effective announced,
    Prose prose,
    List<Reading> readings,
    Draft draft) {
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

  private void checkSymbols(Field field) {
    Passage value = field.value();
    if (value == null) {
      return;
    }
    if (field.hasMoves()) {
      Symbols.declared(List.of(field), draft).forEach(this::checkMove);
      return;
    }
    Function<ClassTerms, String> side =
        field.label() == Label.NEW_SYMBOLS ? ClassTerms::newRoot : ClassTerms::root;
    Symbols.roots(value).stream()
        .filter(root -> !column(side).contains(root))
        .forEach(root -> disagree("the header names " + root, field.words(), side));
  }

  private void checkMove(Move move) {
    if (readings.stream()
        .map(Reading::terms)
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
    if (readings.stream().noneMatch(reading -> Objects.equals(reading.terms().effective(), date))) {
      Reading first = readings.get(0);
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
  private void checkDate(Reading reading) {
    LocalDate date = reading.terms().effective();
    if (date == null) {
      if (reading.dateWords().isEmpty()) {
        draft.unread(
            "no effective date is given for " + reading.terms().root(), reading.symbolWords());
      }
      return;
    }
    draft.mayTakeEffect(date);
    LocalDate main = announced == null ? readings.get(0).terms().effective() : announced.date();
    List<LocalDate> exDates = prose.exDates().stream().map(Stated::value).distinct().toList();
    if (main == null
        || main.equals(date)
        || exDates.contains(date)
        || (exDates.size() < 2 && isStep(reading))) {
      return;
    }
    if (readings.stream().anyMatch(other -> main.equals(other.terms().effective()))
        && !isInHeader(date)) {
      draft.conflict(
          "the memo's date is " + main,
          announced == null ? readings.get(0).dateWords() : announced.words(),
          reading.terms().root() + " changes on " + date,
          reading.dateWords());
    }
  }

  private void checkExDate() {
    var exDates = prose.exDates();
    if (exDates.isEmpty()) {
      return;
    }
    Reading first = readings.get(0);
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
    Field field = header.date();
    return field != null
        && field.following().first(80).findAll(Dates.ANY).stream()
            .anyMatch(other -> Dates.american(other.words()).equals(Optional.of(date)));
  }

  private boolean isStep(Reading reading) {
    ClassTerms terms = reading.terms();
    return readings.stream()
        .map(Reading::terms)
        .anyMatch(
            other ->
                !Objects.equals(other.effective(), terms.effective())
                    && (other.newRoot().equals(terms.root())
                        || terms.newRoot().equals(other.root())));
  }

  /** Roots that stood for the same 100 shares get the same in return. */
  private void checkAlike() {
    var firstOnShares = new HashMap<String, Reading>();
    for (Reading reading : readings) {
      if (reading.isStandard() && !reading.items().isEmpty()) {
        String shares = Symbols.stem(reading.terms().root()) + reading.terms().effective();
        Reading first = firstOnShares.computeIfAbsent(shares, key -> reading);
        if (!received(first).equals(received(reading))) {
          draft.conflict(
              first.terms().root() + " becomes " + received(first),
              first.words(""),
              reading.terms().root() + " becomes " + received(reading),
              reading.words(""));
        }
      }
    }
  }

  private static String received(Reading reading) {
    return reading.count().value().toPlainString() + " x (" + reading.terms().deliverable() + ")";
  }

  private List<String> column(Function<ClassTerms, String> side) {
    return readings.stream().map(Reading::terms).map(side).distinct().toList();
  }

  private void disagree(String claim, Passage words, Function<ClassTerms, String> side) {
    draft.conflict(
        claim,
        words,
        "the terms have " + String.join(", ", column(side)),
        readings.get(0).symbolWords());
  }
}
