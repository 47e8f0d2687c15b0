package org.exdate.ingest.notice.memo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/**
 * Finds a memo's labels and gives each its value. A label with nothing beside it waits for the next
 * value of its shape, so a column of labels and then a column of values reads like rows.
 */
public final class MemoFields {
  public static final int MAX_LABELS = 1_000;

  // "Record Date:" is not the date of the adjustment, nor "Old Deliverable:" its deliverable.
  private static final Pattern OTHER_SUBJECT =
      Pattern.compile(
          "(?i)(?:record|payable|payment|pay|expiration|expiry|maturity|meeting|election|settlement|closing|trade|distribution) $");
  private static final Pattern EARLIER_TERMS =
      Pattern.compile("(?i)\\b(?:old|current|existing|previous|prior|former|original) $");
  private static final Pattern MID_SENTENCE =
      Pattern.compile("\\b(?i:the|a|an|its|any|no|possible|potential|as) $");
  // "For example: Future Symbol ABC1D" heads a worked example.
  private static final Pattern EXAMPLE = Pattern.compile("(?i)example[:,]? $");
  private static final Pattern PROSE = Pattern.compile("[a-z,.]");
  private static final Pattern SHARES_NEXT =
      Pattern.compile(
          Figures.NUMBER
              + " (?!(?i:strike prices|settlement prices|no change|unchanged|reduced by)|"
              + Symbols.ANY_MOVE
              + "|"
              + Symbols.ROOTS
              + ":)(?:[A-Za-z]|\\((?i:new)\\))");
  // "New Strike Price 195.00 65.00" heads a table.
  private static final Pattern TABLE = Pattern.compile("\\$?\\d");
  // A stray letter or mark, which extraction may leave, is no value.
  private static final Pattern WORD = Pattern.compile("[A-Za-z]{2}|\\d");
  private static final Pattern PUNCTUATION = Pattern.compile("[-:;,.]?");

  private final List<MemoField> fields = new ArrayList<>();
  private final List<Integer> waiting = new ArrayList<>();

  private MemoFields() {}

  public static List<MemoField> of(TextSpan memo) {
    List<TextMatch> labels = labels(memo);
    var reader = new MemoFields();
    for (int i = 0; i < labels.size(); i++) {
      TextSpan rest = labels.get(i).rest();
      reader.add(
          labels.get(i), i + 1 < labels.size() ? rest.before(labels.get(i + 1).words()) : rest);
    }
    reader.returnBorrowedFigures();
    return reader.fields;
  }

  private static List<TextMatch> labels(TextSpan memo) {
    var labels = new ArrayDeque<TextMatch>();
    List<TextMatch> candidates = memo.findAll(MemoLabel.ANY);
    for (int i = Math.min(candidates.size(), MAX_LABELS + 1) - 1; i >= 0; i--) {
      TextMatch candidate = candidates.get(i);
      boolean labelFollows =
          !labels.isEmpty() && candidate.rest().before(labels.getFirst().words()).isEmpty();
      if (isLabel(candidate, memo.before(candidate.words()).last(20).text() + " ", labelFollows)) {
        labels.addFirst(candidate);
      }
    }
    return withoutSubjectsWords(List.copyOf(labels));
  }

  /** A subject may end in "Contract Adjustment" or "Determination of Deliverable". */
  private static List<TextMatch> withoutSubjectsWords(List<TextMatch> labels) {
    var kept = new ArrayList<TextMatch>();
    for (int i = 0; i < labels.size(); i++) {
      TextMatch label = labels.get(i);
      boolean inSubject =
          !kept.isEmpty()
              && MemoLabel.of(kept.get(kept.size() - 1)) == MemoLabel.SUBJECT
              && !MemoLabel.hasColon(label)
              && (MemoLabel.of(label) == MemoLabel.HEADING
                  || MemoLabel.of(label) == MemoLabel.DELIVERABLE)
              && i + 1 < labels.size()
              && MemoLabel.of(labels.get(i + 1)).namesSymbols()
              && kept.get(kept.size() - 1).rest().before(labels.get(i + 1).words()).length()
                  <= MemoHeader.MAX_SUBJECT;
      if (!inSubject) {
        kept.add(label);
      }
    }
    return kept;
  }

  private static boolean isLabel(TextMatch candidate, String preceding, boolean labelFollows) {
    MemoLabel label = MemoLabel.of(candidate);
    String name = candidate.text(0).toLowerCase(Locale.ROOT);
    if ((name.startsWith("date")
            && OTHER_SUBJECT.matcher(preceding).find()
            && !endsSubject(candidate, preceding))
        || (name.matches("(?:strike|exercise) price.*|deliverable.*")
            && EARLIER_TERMS.matcher(preceding).find())) {
      return false;
    }
    if (MemoLabel.hasColon(candidate)) {
      return true;
    }
    if (EXAMPLE.matcher(preceding).find()) {
      return false;
    }
    if (label == MemoLabel.STRIKES
        && !name.contains("divisor")
        && candidate.rest().opening(TABLE).isPresent()) {
      return false;
    }
    if (MID_SENTENCE.matcher(preceding).find() || label == MemoLabel.SUBJECT) {
      return label == MemoLabel.SUBJECT
          && candidate.rest().opening(Pattern.compile("(?i)to\\b")).isEmpty();
    }
    if (!label.awaitsValue()) {
      return candidate.rest().opening(PROSE).isEmpty() && !preceding.endsWith("- ");
    }
    boolean capitalised =
        Arrays.stream(candidate.text(0).split(" "))
            .noneMatch(word -> word.matches("(?!of|per)[a-z].*"));
    Optional<TextMatch> value =
        label == MemoLabel.DATE
            ? candidate
                .rest()
                .opening(ValuePatterns.FIRM_DATE)
                .or(() -> candidate.rest().opening(ValuePatterns.DOUBTED))
            : label.valueAt(candidate.rest());
    return capitalised
        && (labelFollows
            || name.contains("deliverable per")
            || (value.isPresent() && candidate.rest().opening(PROSE).isEmpty()));
  }

  /** In "Cash Distribution Date: 3/4/19" the first two words may be the end of the subject. */
  private static boolean endsSubject(TextMatch candidate, String preceding) {
    return candidate.rest().opening(ValuePatterns.OPEN_DATE).isPresent()
        || preceding
            .toLowerCase(Locale.ROOT)
            .matches(".*(?:cash|lieu|-) (?:settlement|distribution) ");
  }

  private void add(TextMatch name, TextSpan following) {
    MemoLabel label = MemoLabel.of(name);
    if (label == MemoLabel.HEADING) {
      waiting.clear();
    }
    if (label.awaitsValue()) {
      waiting.add(fields.size());
    }
    fields.add(new MemoField(label, name.words(), null, following));
    if (DatedSteps.parts(label, following).size() > 1) {
      give(fields.size() - 1, following);
      return;
    }
    int waited = waiting.size();
    TextSpan rest = following;
    boolean afterOpenEndedValue = false;
    for (Integer index : List.copyOf(waiting)) {
      MemoField field = fields.get(index);
      rest =
          rest.opening(PUNCTUATION)
              .filter(mark -> !mark.text(0).equals("."))
              .map(TextMatch::rest)
              .orElse(rest);
      Optional<TextSpan> value = valueOf(field.label(), rest, afterOpenEndedValue);
      if (value.isPresent()) {
        give(index, field.label() == MemoLabel.DELIVERABLE ? rest.from(value.get()) : value.get());
        rest = rest.after(value.get());
        afterOpenEndedValue =
            field.label() == MemoLabel.DELIVERABLE
                || (field.label() == MemoLabel.DATE
                    && value.get().opening(ValuePatterns.FIRM_DATE).isEmpty());
      }
    }
    for (Integer index : List.copyOf(waiting)) {
      if (fields.get(index).label() == MemoLabel.MULTIPLIER) {
        rest.find(ValuePatterns.EXPLAINED_MULTIPLIER)
            .ifPresent(value -> give(index, value.words()));
      }
    }
    if (label.awaitsValue() && waiting.size() == waited && rest.has(WORD)) {
      // These words are a value that is not understood, so what comes later is another label's.
      waiting.clear();
    }
  }

  /**
   * "Number of Contracts: Multiplier: 100" reads like a column, but no figure is left for the
   * multiplier. The one that stands beside it is its own, and the other label has none.
   */
  private void returnBorrowedFigures() {
    for (int i = 1; i < fields.size(); i++) {
      MemoField field = fields.get(i);
      MemoField earlier = fields.get(i - 1);
      Optional<TextMatch> own = field.label().valueAt(field.following());
      if (field.label().isFactor()
          && earlier.label().isFactor()
          && field.value() == null
          && own.isPresent()
          && earlier.value() != null
          && !field.following().startsBefore(earlier.value())
          && field.name().startsBefore(earlier.value())) {
        fields.set(i - 1, earlier.with(null));
        fields.set(i, field.with(own.get().words()));
      }
    }
  }

  /**
   * After a value with no clear end, only text of an unmistakable shape is taken as the next value.
   */
  private Optional<TextSpan> valueOf(MemoLabel label, TextSpan rest, boolean afterOpenEndedValue) {
    if (afterOpenEndedValue) {
      Optional<TextMatch> found =
          switch (label) {
            case DELIVERABLE -> rest.find(DeliverableParser.FIRST_ITEM);
            case OPTION_SYMBOLS, FUTURES_SYMBOLS ->
                rest.find(Symbols.ANY_MOVE).flatMap(move -> label.valueAt(rest.from(move.words())));
            case COUNT, STRIKES, PRICES -> rest.find(ValuePatterns.NO_CHANGE);
            default -> Optional.empty();
          };
      return found.map(TextMatch::words);
    }
    boolean deliverableIsNext =
        label != MemoLabel.DELIVERABLE
            && label != MemoLabel.DATE
            && rest.opening(SHARES_NEXT).isPresent()
            && MemoLabel.DELIVERABLE.valueAt(rest).isPresent()
            && waits(MemoLabel.DELIVERABLE);
    if (deliverableIsNext) {
      return Optional.empty();
    }
    return label
        .valueAt(rest)
        .map(value -> label.namesSymbols() ? withoutUnderlying(value) : value.words());
  }

  /** In a column of values, the last "ABC changes to XYZ" may be about the shares. */
  private TextSpan withoutUnderlying(TextMatch symbols) {
    List<TextMatch> moves = symbols.words().findAll(Symbols.ANY_MOVE);
    return moves.size() > 1
            && waits(MemoLabel.UNDERLYING)
            && !waits(MemoLabel.FUTURES_SYMBOLS)
            && MemoLabel.UNDERLYING.valueAt(symbols.rest()).isEmpty()
            && !fields.get(fields.size() - 1).label().namesSymbols()
        ? symbols.words().before(moves.get(moves.size() - 1).words())
        : symbols.words();
  }

  private boolean waits(MemoLabel label) {
    return waiting.stream().anyMatch(index -> fields.get(index).label() == label);
  }

  private void give(Integer index, TextSpan value) {
    fields.set(index, fields.get(index).with(value));
    waiting.remove(index);
  }
}
