package org.exdate.ingest.notice.memo;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.memo.AdjustmentFactorParser.Stated;
import org.exdate.ingest.notice.memo.Symbols.Move;
import org.exdate.ingest.notice.text.Dates;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * Checks what a memo says twice: in its header and its body, or for its options and its futures.
 */
record ConsistencyCheck(
    MemoHeader header,
    @Nullable EffectiveDate announced,
    EventNarrative prose,
    List<ParsedClassTerms> classTerms,
    NoticeBuilder builder) {
  // "For example: Future Symbol ABC1D"
  private static final Pattern EXAMPLE =
      Pattern.compile("(?i:example:? futures? symbols?) (\\d?[A-Z]{1,6}\\d[A-Z])\\b");

  void check(List<Formula> formulas) {
    if (classTerms.isEmpty()) {
      return;
    }
    header.symbols().forEach(this::checkSymbols);
    classTerms.forEach(this::checkDate);
    checkAnnouncedDate();
    checkExDate();
    checkAlike();
    for (TextMatch example : header.body().findAll(EXAMPLE)) {
      if (!column(ClassTerms::root).contains(example.text(1))
          && !column(ClassTerms::newRoot).contains(example.text(1))) {
        disagree("the example is for " + example.text(1), example.words(), ClassTerms::root);
      }
    }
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
      Symbols.declared(List.of(field), builder).forEach(this::checkMove);
      return;
    }
    Function<ClassTerms, String> side =
        field.label() == MemoLabel.NEW_SYMBOLS ? ClassTerms::newRoot : ClassTerms::root;
    Symbols.roots(value).stream()
        .filter(root -> !column(side).contains(root))
        .forEach(root -> disagree("the header names " + root, field.words(), side));
  }

  /** A root that remains on a day before all of its terms needs none for that day. */
  private boolean remainsUntilChanged(Move move) {
    LocalDate day = move.date();
    List<ClassTerms> own =
        classTerms.stream()
            .map(ParsedClassTerms::terms)
            .filter(terms -> terms.root().equals(move.root()))
            .toList();
    return day != null
        && move.root().equals(move.newRoot())
        && !own.isEmpty()
        && own.stream()
            .allMatch(terms -> terms.effective() != null && terms.effective().isAfter(day));
  }

  private void checkMove(Move move) {
    if (!remainsUntilChanged(move)
        && classTerms.stream()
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
    if (classTerms.stream().noneMatch(parsed -> Objects.equals(parsed.terms().effective(), date))) {
      ParsedClassTerms first = classTerms.get(0);
      LocalDate stated = first.terms().effective();
      if (stated != null || !header.isAnticipated()) {
        builder.conflict(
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
      if (classTerms.stream().allMatch(other -> other.dateWords().isEmpty())) {
        builder.lacksDate();
      } else if (parsed.dateWords().isEmpty()) {
        builder.unread(
            "no effective date is given for " + parsed.terms().root(), parsed.symbolWords());
      }
      return;
    }
    builder.mayTakeEffect(date);
    LocalDate main = announced == null ? classTerms.get(0).terms().effective() : announced.date();
    List<LocalDate> exDates = prose.exDates().stream().map(Stated::value).distinct().toList();
    if (main == null
        || main.equals(date)
        || exDates.contains(date)
        || (exDates.size() < 2 && isStep(parsed))) {
      return;
    }
    if (classTerms.stream().anyMatch(other -> main.equals(other.terms().effective()))
        && !isInHeader(date)) {
      builder.conflict(
          "the memo's date is " + main,
          announced == null ? classTerms.get(0).dateWords() : announced.words(),
          parsed.terms().root() + " changes on " + date,
          parsed.dateWords());
    }
  }

  private void checkExDate() {
    var exDates = prose.exDates();
    if (exDates.isEmpty()) {
      return;
    }
    ParsedClassTerms first = classTerms.get(0);
    var effective = first.terms().effective();
    // A late notice takes effect after the ex-date, but none takes effect before it.
    if (effective != null && exDates.stream().allMatch(date -> date.value().isAfter(effective))) {
      builder.conflict(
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
    return classTerms.stream()
        .map(ParsedClassTerms::terms)
        .anyMatch(
            other ->
                !Objects.equals(other.effective(), terms.effective())
                    && (other.newRoot().equals(terms.root())
                        || terms.newRoot().equals(other.root())));
  }

  /** Roots that delivered the same 100 shares must get the same new deliverable. */
  private void checkAlike() {
    var firstOnShares = new HashMap<String, ParsedClassTerms>();
    for (ParsedClassTerms parsed : classTerms) {
      if (parsed.isStandard() && !parsed.items().isEmpty()) {
        String shares = Symbols.stem(parsed.terms().root()) + parsed.terms().effective();
        ParsedClassTerms first = firstOnShares.computeIfAbsent(shares, key -> parsed);
        if (!received(first).equals(received(parsed))) {
          builder.conflict(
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
    return classTerms.stream().map(ParsedClassTerms::terms).map(side).distinct().toList();
  }

  private void disagree(String claim, TextSpan words, Function<ClassTerms, String> side) {
    builder.conflict(
        claim,
        words,
        "the terms have " + String.join(", ", column(side)),
        classTerms.get(0).symbolWords());
  }
}
