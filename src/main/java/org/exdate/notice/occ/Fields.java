package org.exdate.notice.occ;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.notice.text.Figures;
import org.exdate.notice.text.Match;
import org.exdate.notice.text.Passage;

/**
 * Finds a memo's labels and gives each its value. A label without one waits, and takes the next
 * value of its shape, so a column of labels that is followed by a column of values reads like rows.
 */
final class Fields {
  static final int MAX_LABELS = 1_000;

  // "Record Date:" is not the date of the adjustment, nor "Old Deliverable:" its deliverable.
  private static final Pattern OTHER_SUBJECT =
      Pattern.compile(
          "(?i)(?:record|payable|payment|pay|expiration|expiry|maturity|meeting|election|settlement|closing|trade|distribution) $");
  private static final Pattern EARLIER_TERMS =
      Pattern.compile("(?i)\\b(?:old|current|existing|previous|prior|former|original) $");
  private static final Pattern MID_SENTENCE =
      Pattern.compile("\\b(?i:the|a|an|its|any|no|possible|potential|as) $");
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
  private static final Pattern PUNCTUATION = Pattern.compile("[-:;,.]?");

  private final List<Field> fields = new ArrayList<>();
  private final List<Integer> waiting = new ArrayList<>();

  private Fields() {}

  static List<Field> of(Passage memo) {
    List<Match> labels = labels(memo);
    var reader = new Fields();
    for (int i = 0; i < labels.size(); i++) {
      Passage rest = labels.get(i).rest();
      reader.add(
          labels.get(i), i + 1 < labels.size() ? rest.before(labels.get(i + 1).words()) : rest);
    }
    return reader.fields;
  }

  private static List<Match> labels(Passage memo) {
    var labels = new ArrayDeque<Match>();
    List<Match> candidates = memo.findAll(Label.ANY);
    for (int i = Math.min(candidates.size(), MAX_LABELS + 1) - 1; i >= 0; i--) {
      Match candidate = candidates.get(i);
      boolean labelFollows =
          !labels.isEmpty() && candidate.rest().before(labels.getFirst().words()).isEmpty();
      if (isLabel(candidate, memo.before(candidate.words()).last(20).text() + " ", labelFollows)) {
        labels.addFirst(candidate);
      }
    }
    return withoutSubjectsWords(List.copyOf(labels));
  }

  /** A subject may end in "Contract Adjustment" or "Determination of Deliverable". */
  private static List<Match> withoutSubjectsWords(List<Match> labels) {
    var kept = new ArrayList<Match>();
    for (int i = 0; i < labels.size(); i++) {
      Match label = labels.get(i);
      boolean inSubject =
          !kept.isEmpty()
              && Label.of(kept.get(kept.size() - 1)) == Label.SUBJECT
              && !Label.hasColon(label)
              && (Label.of(label) == Label.HEADING || Label.of(label) == Label.DELIVERABLE)
              && i + 1 < labels.size()
              && Label.of(labels.get(i + 1)).namesSymbols()
              && kept.get(kept.size() - 1).rest().before(labels.get(i + 1).words()).length()
                  <= Header.MAX_SUBJECT;
      if (!inSubject) {
        kept.add(label);
      }
    }
    return kept;
  }

  private static boolean isLabel(Match candidate, String preceding, boolean labelFollows) {
    Label label = Label.of(candidate);
    String name = candidate.text(0).toLowerCase(Locale.ROOT);
    if ((name.startsWith("date")
            && OTHER_SUBJECT.matcher(preceding).find()
            && !endsSubject(candidate, preceding))
        || (name.matches("(?:strike|exercise) price.*|deliverable.*")
            && EARLIER_TERMS.matcher(preceding).find())) {
      return false;
    }
    if (Label.hasColon(candidate)) {
      return true;
    }
    if (label == Label.STRIKES
        && !name.contains("divisor")
        && candidate.rest().opening(TABLE).isPresent()) {
      return false;
    }
    if (MID_SENTENCE.matcher(preceding).find() || label == Label.SUBJECT) {
      return label == Label.SUBJECT
          && candidate.rest().opening(Pattern.compile("(?i)to\\b")).isEmpty();
    }
    if (!label.awaitsValue()) {
      return candidate.rest().opening(PROSE).isEmpty() && !preceding.endsWith("- ");
    }
    boolean capitalised =
        Arrays.stream(candidate.text(0).split(" "))
            .noneMatch(word -> word.matches("(?!of|per)[a-z].*"));
    Optional<Match> value =
        label == Label.DATE
            ? candidate
                .rest()
                .opening(Shapes.FIRM_DATE)
                .or(() -> candidate.rest().opening(Shapes.DOUBTED))
            : label.valueAt(candidate.rest());
    return capitalised
        && (labelFollows
            || name.contains("deliverable per")
            || (value.isPresent() && candidate.rest().opening(PROSE).isEmpty()));
  }

  /** In "Cash Distribution Date: 3/4/19" the first two words may be the end of the subject. */
  private static boolean endsSubject(Match candidate, String preceding) {
    return candidate.rest().opening(Shapes.OPEN_DATE).isPresent()
        || preceding
            .toLowerCase(Locale.ROOT)
            .matches(".*(?:cash|lieu|-) (?:settlement|distribution) ");
  }

  private void add(Match name, Passage following) {
    Label label = Label.of(name);
    if (label == Label.HEADING) {
      waiting.clear();
    }
    if (label.awaitsValue()) {
      waiting.add(fields.size());
    }
    fields.add(new Field(label, name.words(), null, following));
    Passage rest = following;
    boolean adrift = false;
    for (Integer index : List.copyOf(waiting)) {
      Field field = fields.get(index);
      rest =
          rest.opening(PUNCTUATION)
              .filter(mark -> !mark.text(0).equals("."))
              .map(Match::rest)
              .orElse(rest);
      Optional<Passage> value = valueOf(field.label(), rest, adrift);
      if (value.isPresent()) {
        give(index, field.label() == Label.DELIVERABLE ? rest.from(value.get()) : value.get());
        rest = rest.after(value.get());
        adrift =
            field.label() == Label.DELIVERABLE
                || (field.label() == Label.DATE && value.get().opening(Shapes.FIRM_DATE).isEmpty());
      }
    }
    for (Integer index : List.copyOf(waiting)) {
      if (fields.get(index).label() == Label.MULTIPLIER) {
        rest.find(Shapes.EXPLAINED_MULTIPLIER).ifPresent(value -> give(index, value.words()));
      }
    }
  }

  /** Adrift is after a value with no clear end, where only an unmistakable shape can be taken. */
  private Optional<Passage> valueOf(Label label, Passage rest, boolean adrift) {
    if (adrift) {
      Optional<Match> found =
          switch (label) {
            case DELIVERABLE -> rest.find(Basket.FIRST_ITEM);
            case OPTION_SYMBOLS, FUTURES_SYMBOLS ->
                rest.find(Symbols.ANY_MOVE).flatMap(move -> label.valueAt(rest.from(move.words())));
            case COUNT, STRIKES, PRICES -> rest.find(Shapes.NO_CHANGE);
            default -> Optional.empty();
          };
      return found.map(Match::words);
    }
    boolean deliverableIsNext =
        label != Label.DELIVERABLE
            && label != Label.DATE
            && rest.opening(SHARES_NEXT).isPresent()
            && Label.DELIVERABLE.valueAt(rest).isPresent()
            && waits(Label.DELIVERABLE);
    if (deliverableIsNext) {
      return Optional.empty();
    }
    return label
        .valueAt(rest)
        .map(value -> label.namesSymbols() ? withoutUnderlying(value) : value.words());
  }

  /** In a column of values, the last "ABC changes to XYZ" may be about the shares. */
  private Passage withoutUnderlying(Match symbols) {
    List<Match> moves = symbols.words().findAll(Symbols.ANY_MOVE);
    return moves.size() > 1
            && waits(Label.UNDERLYING)
            && !waits(Label.FUTURES_SYMBOLS)
            && Label.UNDERLYING.valueAt(symbols.rest()).isEmpty()
            && !fields.get(fields.size() - 1).label().namesSymbols()
        ? symbols.words().before(moves.get(moves.size() - 1).words())
        : symbols.words();
  }

  private boolean waits(Label label) {
    return waiting.stream().anyMatch(index -> fields.get(index).label() == label);
  }

  private void give(Integer index, Passage value) {
    Field field = fields.get(index);
    fields.set(index, new Field(field.label(), field.name(), value, field.following()));
    waiting.remove(index);
  }
}
