package org.exdate.ingest.notice.memo;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.memo.Symbols.Move;
import org.exdate.ingest.notice.text.Dates;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/**
 * Parts a section whose labels have a value for each of several days, as where cash is in the
 * deliverable for one day and comes off the strikes on the next.
 */
final class DatedSteps {
  /** The terms of one day, as if they stood in a section of their own. */
  record Step(Section section, List<Move> moves, EffectiveDate effective) {}

  /** One day's value. */
  record Part(LocalDate date, TextSpan dateWords, TextSpan words) {}

  private static final int MAX_REACH = 3_000;

  // "4-12-17 - ", "Effective April 12, 2017: ", but not "paid on 4-12-17"
  private static final Pattern DAY =
      Pattern.compile(
          "(?:(?:Effective|On|From|As of),? |(?<!\\b(?:[Tt]he|on|of|by|to|is|effective) |\\())"
              + Dates.DATE
              + "(?: only)? ?[-:,]? ?");

  private DatedSteps() {}

  /** Empty unless the words start with a date and a value of the label's shape. */
  static List<Part> parts(MemoLabel label, TextSpan words) {
    if (!label.mayBeDated() || words.opening(DAY).isEmpty()) {
      return List.of();
    }
    List<TextMatch> days = days(label, words);
    if (days.isEmpty() || words.startsBefore(days.get(0).words())) {
      return List.of();
    }
    var parts = new ArrayList<Part>();
    for (int i = 0; i < days.size(); i++) {
      TextSpan day = days.get(i).words();
      TextSpan rest = words.after(day);
      parts.add(
          new Part(
              Dates.american(day).orElseThrow(),
              day,
              i + 1 < days.size() ? rest.before(days.get(i + 1).words()) : rest));
    }
    return parts;
  }

  private static List<TextMatch> days(MemoLabel label, TextSpan words) {
    return words.first(MAX_REACH).until(DeliverableParser.END_OF_ITEMS).findAll(DAY).stream()
        .filter(day -> Dates.american(day.words()).isPresent())
        .filter(day -> label.valueAt(day.rest()).isPresent())
        .toList();
  }

  /** Whether a value without a date cannot simply hold on every day. */
  private static boolean needsADay(MemoField field) {
    MemoLabel label = field.label();
    return label.mayBeDated()
        && (!days(label, field.following()).isEmpty()
            || (label.isFactor()
                && label != MemoLabel.MULTIPLIER
                && AdjustmentFactorParser.changes(field)));
  }

  /** The section as it is, unless a label of it has dated values. */
  static List<Step> of(
      Section section, List<Move> moves, EffectiveDate effective, NoticeBuilder builder) {
    List<MemoField> dated = section.fields().stream().filter(DatedSteps::isDated).toList();
    if (dated.isEmpty()) {
      return List.of(new Step(section, moves, effective));
    }
    List<Part> days = parts(dated.get(0));
    if (!agree(dated, moves, effective, builder)) {
      days.forEach(day -> builder.mayTakeEffect(day.date()));
      return List.of();
    }
    var steps = new ArrayList<Step>();
    for (int i = 0; i < days.size(); i++) {
      Part day = days.get(i);
      steps.add(
          new Step(
              new Section(section.kind(), fieldsOf(i, section, builder), section.text()),
              movesOn(day.date(), days.get(0).date(), moves),
              EffectiveDate.on(day.date(), day.dateWords(), builder)));
    }
    return steps;
  }

  private static List<Part> parts(MemoField field) {
    return parts(field.label(), field.following());
  }

  private static boolean isDated(MemoField field) {
    return parts(field).size() > 1;
  }

  private static List<LocalDate> dates(MemoField field) {
    return parts(field).stream().map(Part::date).toList();
  }

  /** Every label must have the same days, in order, from the effective date on. */
  private static boolean agree(
      List<MemoField> dated, List<Move> moves, EffectiveDate effective, NoticeBuilder builder) {
    MemoField first = dated.get(0);
    List<LocalDate> days = dates(first);
    String claim = "\"" + first.name() + "\" has values for " + days;
    if (!days.equals(List.copyOf(new TreeSet<>(days)))) {
      builder.doubt(claim + ", which are out of order", first.name());
      return false;
    }
    if (!days.get(0).equals(effective.date())) {
      builder.conflict(claim, first.name(), "the terms start on another day", effective.words());
      return false;
    }
    for (MemoField other : dated) {
      if (!dates(other).equals(days)) {
        builder.conflict(
            claim, first.name(), "\"" + other.name() + "\" for " + dates(other), other.name());
        return false;
      }
    }
    for (Move move : moves) {
      if (move.date() != null && !days.contains(move.date())) {
        builder.conflict(
            claim, first.name(), move.root() + " changes on " + move.date(), move.words());
        return false;
      }
    }
    return true;
  }

  private static List<MemoField> fieldsOf(int step, Section section, NoticeBuilder builder) {
    var fields = new ArrayList<MemoField>();
    for (MemoField field : section.fields()) {
      MemoLabel label = field.label();
      if (isDated(field)) {
        Part part = parts(field).get(step);
        TextSpan value =
            label.isFactor() ? label.valueAt(part.words()).orElseThrow().words() : part.words();
        fields.add(
            new MemoField(label, step == 0 ? field.name() : part.dateWords(), value, part.words()));
      } else {
        if (needsADay(field)) {
          builder.unread("nothing says on which of the days this holds", field.words());
        }
        fields.add(field);
      }
    }
    return fields;
  }

  /** A move without a date is made on the first day. A root that does not move on a day stays. */
  private static List<Move> movesOn(LocalDate day, LocalDate first, List<Move> moves) {
    var today = new ArrayList<Move>();
    for (Move move : moves) {
      LocalDate date = Objects.requireNonNullElse(move.date(), first);
      boolean movesAgain =
          moves.stream()
              .anyMatch(
                  next ->
                      next.root().equals(move.newRoot())
                          && next.date() != null
                          && next.date().isAfter(date)
                          && !next.date().isAfter(day));
      if (date.equals(day) || (date.isBefore(day) && !movesAgain)) {
        String root = date.equals(day) ? move.root() : move.newRoot();
        today.add(new Move(move.kind(), root, move.newRoot(), null, move.words()));
      }
    }
    return today;
  }
}
