package org.exdate.ingest.notice.memo;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.domain.terms.ClassKind;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.memo.Symbols.Move;
import org.exdate.ingest.notice.text.Dates;
import org.jspecify.annotations.Nullable;

/** Reads the terms in a memo's sections, and checks one part of the memo against another. */
public final class LabelledTerms {
  private static final int MAX_ROOTS = 200;

  // "All active ABC futures will be adjusted in a manner similar to that of ABC1D futures."
  private static final Pattern OTHER_FUTURES =
      Pattern.compile(
          "(?i)futures\\b(?:(?!options).){0,160}?adjusted (?:in (?:a|the) (?:similar|same|like|manner)|similarly)");

  private static final Pattern SECOND_DATE =
      Pattern.compile("(?:\\([^()]{1,60}\\))?[,;/& ]{0,2}(?:and )?" + Dates.DATE + "(?! ?-)");

  /**
   * What a clearing house's notices leave unsaid.
   *
   * @param currency what a bare dollar sign stands for
   * @param cancelsOrders whether every adjustment ends the open orders
   */
  public record HouseRules(String currency, boolean cancelsOrders) {}

  private final MemoHeader header;
  private final List<Section> sections;
  private final EventNarrative narrative;
  private final @Nullable EffectiveDate announced;
  private final HouseRules rules;
  private final NoticeBuilder builder;

  public LabelledTerms(
      MemoHeader header, List<Section> sections, HouseRules rules, NoticeBuilder builder) {
    this.header = header;
    this.sections = sections;
    this.rules = rules;
    this.builder = builder;
    narrative = EventNarrative.of(header, sections);
    announced = header.announced(builder);
  }

  public void read() {
    Optional<FollowUp> followUp = FollowUp.of(header, sections, narrative);
    var readers = new ArrayList<SectionReader>();
    var delivered = new HashSet<String>();
    EffectiveDate effective = null;
    int withOptions = 0;
    var earlier = new ArrayList<Move>();
    for (Section section : sections) {
      effective = effective(section, effective, followUp);
      List<Move> moves = datedByHeader(moves(section, earlier), effective);
      earlier.addAll(moves);
      if (earlier.size() + readers.size() > MAX_ROOTS) {
        builder.doubt("it names over 200 roots, which is too many for one memo", section.text());
        return;
      }
      withOptions += moves.stream().anyMatch(move -> move.kind() == ClassKind.OPTION) ? 1 : 0;
      for (DatedSteps.Step step : DatedSteps.of(section, moves, effective, builder)) {
        var reader =
            new SectionReader(
                step.section(), step.moves(), step.effective(), narrative, rules, builder);
        delivered.addAll(reader.delivered());
        readers.add(reader);
      }
    }
    List<Formula> formulas = Formula.allIn(header.body(), delivered, builder);
    var classTerms = new ArrayList<ParsedClassTerms>();
    for (SectionReader reader : readers) {
      List<Formula> own =
          formulas.stream()
              .filter(
                  formula ->
                      reader.claims(formula)
                          || readers.stream().noneMatch(other -> other.claims(formula)))
              .toList();
      classTerms.addAll(reader.read(own, header.body(), withOptions == 1));
    }
    followUp.ifPresent(memo -> memo.check(classTerms, builder));
    new ConsistencyCheck(header, announced, narrative, classTerms, builder).check(formulas);
    new CompletenessCheck(header, sections, narrative, builder).check(classTerms);
    if (followUp.isEmpty()) {
      // Without a subject that names it, a split is still known by its ratio.
      EventKind event =
          header.event() == EventKind.OTHER && !narrative.splits().isEmpty()
              ? EventKind.SPLIT
              : header.event();
      new ValueConservationCheck(event, narrative, classTerms, builder).check();
      new CashPaymentCheck(event, narrative, classTerms, builder).check();
      ShareTermsParser.read(event, sections, narrative, classTerms, builder);
    }
    add(classTerms);
  }

  private void add(List<ParsedClassTerms> classTerms) {
    if (header.event() != EventKind.MERGER
        && classTerms.stream().allMatch(ParsedClassTerms::changesNothing)) {
      return;
    }
    classTerms.forEach(parsed -> builder.add(parsed.terms()));
    header
        .body()
        .find(OTHER_FUTURES)
        .ifPresent(
            note ->
                classTerms.stream()
                    .filter(parsed -> !parsed.isOption())
                    .map(parsed -> Symbols.stem(parsed.terms().root()))
                    .forEach(
                        ticker -> {
                          builder.coversUnlistedFutures(ticker);
                          builder.cite("unlisted futures", ticker, note.words());
                        }));
  }

  /** A section without a date of its own has that of the one before it, or else the header's. */
  private EffectiveDate effective(
      Section section, @Nullable EffectiveDate previous, Optional<FollowUp> followUp) {
    EffectiveDate effective =
        section
            .field(MemoLabel.DATE)
            .map(field -> EffectiveDate.of(field, builder))
            .or(() -> EffectiveDate.inHeading(section, builder))
            .orElse(previous == null ? announced : previous);
    if (effective == null) {
      effective = followUp.flatMap(memo -> memo.effective(builder)).orElse(null);
    }
    if (effective == null) {
      effective = new EffectiveDate(null, false, section.text().first(0));
    }
    if (effective.open()) {
      builder.anticipated();
    }
    return effective;
  }

  private List<Move> moves(Section section, List<Move> earlier) {
    List<Move> moves = Symbols.declared(section.symbols(), builder);
    if (moves.isEmpty()) {
      moves = implied(section, earlier);
    }
    if (moves.isEmpty()) {
      builder.unread("the terms name no option or futures symbol", section.text());
    }
    if (moves.stream().anyMatch(move -> move.date() == null)) {
      section.all(MemoLabel.DATE).stream()
          .filter(date -> date.leftOver().opening(SECOND_DATE).isPresent())
          .forEach(
              date ->
                  builder.unread(
                      "one set of terms has two dates", date.name().through(date.following())));
    }
    moves.forEach(move -> builder.namesOldRoot(move.root()));
    return moves;
  }

  /**
   * A section that names no roots is about those of the header. Where it is one of several steps,
   * the root changes in only one of them.
   */
  private List<Move> implied(Section section, List<Move> earlier) {
    var moves = new ArrayList<Move>();
    List<Move> stated =
        sections.stream()
            .flatMap(other -> Symbols.declared(other.symbols(), new NoticeBuilder()).stream())
            .toList();
    for (Move move : Symbols.declared(header.symbols(), builder)) {
      if (section.kind() == null ? hasOwnSection(move.kind()) : section.kind() != move.kind()) {
        continue;
      }
      if (earlier.stream().anyMatch(move::isLike)) {
        moves.add(move.stayingAt(move.newRoot()));
      } else {
        moves.add(stated.stream().anyMatch(move::isLike) ? move.stayingAt(move.root()) : move);
      }
    }
    return moves;
  }

  private boolean hasOwnSection(ClassKind kind) {
    return sections.stream().anyMatch(section -> section.kind() == kind);
  }

  /**
   * A header may say that a root remains on the effective date and changes later, where the terms
   * name only the change.
   */
  private List<Move> datedByHeader(List<Move> moves, EffectiveDate effective) {
    List<Move> inHeader = Symbols.declared(header.symbols(), new NoticeBuilder());
    var dated = new ArrayList<Move>();
    for (Move move : moves) {
      Optional<Move> remains =
          inHeader.stream()
              .filter(move.stayingAt(move.root())::isLike)
              .filter(stay -> stay.date() != null && stay.date().equals(effective.date()))
              .filter(stay -> moves.stream().noneMatch(stay::isLike) && sections.size() == 1)
              .findFirst();
      Optional<Move> later = inHeader.stream().filter(move::isLike).findFirst();
      if (remains.isPresent() && later.isPresent()) {
        dated.add(remains.get());
        dated.add(move.date() == null ? later.get() : move);
      } else {
        dated.add(move);
      }
    }
    return dated;
  }
}
