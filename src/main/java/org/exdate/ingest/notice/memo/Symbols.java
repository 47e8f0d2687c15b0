package org.exdate.ingest.notice.memo;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.exdate.domain.terms.ClassKind;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.text.Dates;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/** The ways in which a memo names roots, and says what becomes of them. */
public final class Symbols {
  public static final String ROOT =
      "(?<![A-Za-z0-9])(?!(?:TBD|STRIKES?|SYMBOLS?|OPTIONS?|FUTURES?|PRICING|CUSIPS?)\\b)\\d?[A-Z][A-Z0-9]{0,6}(?![A-Za-z0-9])";
  public static final String ROOTS = ROOT + "(?: ?/ ?" + ROOT + "){0,20}";
  private static final String VERB =
      "(?i:(?:will |shall )?(?:changes? to|changed to|be (?:changed|converted|renamed) to|be renamed|becomes?|remains?(?: as)?)|->|\u2192)";

  // "ABC changes to ABC1", "ABC/2ABC remain unchanged", "12/17/2020 - ABC becomes ABC1"
  private static final String MOVE =
      "(?:("
          + Dates.DATE
          + ") ?[-:]? ?)?("
          + ROOTS
          + ") ?"
          + VERB
          + " ?(?:(?i:unchanged|the same)|("
          + ROOTS
          + "))"
          + "(?:,? \\(?(?i:effective|on|as of) ("
          + Dates.DATE
          + ")\\)?)?";

  // "ABC/2ABC", "ABC, ABC1 and 2ABC"
  private static final String LIST =
      ROOT + "(?:(?: ?[/,;&] ?| and | (?=\\d[A-Z]|[A-Z]{1,5}\\d))" + ROOT + "){0,60}";

  static final Pattern VALUE =
      Pattern.compile(
          "(?:"
              + MOVE
              + "(?: ?\\([^()]{1,120}\\))?[ ,;.-]{0,3}(?:and )?){1,60}|"
              + LIST
              + "|(?i:no change|unchanged)");
  static final Pattern ANY_MOVE = Pattern.compile(MOVE);

  public static final Pattern FUTURES = Pattern.compile("(?i)future");
  static final Pattern OPTIONS = Pattern.compile("(?i)option");

  private static final Pattern ONE_ROOT = Pattern.compile(ROOT);
  private static final Pattern NO_CHANGE = Pattern.compile("(?i)no change|unchanged");
  // "ABC changes to TBD"
  private static final Pattern UNFINISHED =
      Pattern.compile(
          "(?:"
              + ROOTS
              + " )?(?i:(?:will )?(?:changes? to|becomes?))\\b|(?:will|shall|to|is|are) (?:[a-z]{1,12} ){0,5}[A-Z]{1,6}\\d\\b");
  private static final Pattern REMAINS = Pattern.compile("(?i) remain");
  private static final Pattern UNADJUSTED = Pattern.compile("\\d?[A-Z]+(?:1[CDW])?");

  /**
   * An old root and the root that it becomes. The date is set only where a memo dates each step
   * beside its symbols.
   */
  public record Move(
      ClassKind kind, String root, String newRoot, @Nullable LocalDate date, TextSpan words) {
    boolean isLike(Move other) {
      return kind == other.kind && root.equals(other.root) && newRoot.equals(other.newRoot);
    }

    Move stayingAt(String kept) {
      return new Move(kind, kept, kept, date, words);
    }
  }

  private Symbols() {}

  public static List<String> roots(TextSpan list) {
    return list.opening(NO_CHANGE).isPresent()
        ? List.of()
        : list.findAll(ONE_ROOT).stream().map(root -> root.text(0)).toList();
  }

  /** Notes every root beside a label, as one that a notice under review may touch. */
  public static void name(List<MemoField> fields, NoticeBuilder builder) {
    for (MemoField field : fields) {
      if (field.label().namesSymbols() && field.value() != null) {
        roots(field.value()).forEach(builder::namesSymbol);
      }
    }
  }

  /**
   * The moves that the symbol labels state: one for each root, or a list of old roots and then one
   * of new roots.
   */
  public static List<Move> declared(List<MemoField> fields, NoticeBuilder builder) {
    var moves = new ArrayList<Move>();
    for (int i = 0; i < fields.size(); i++) {
      MemoField field = fields.get(i);
      TextSpan value = field.value();
      if (value != null && field.leftOver().opening(UNFINISHED).isPresent()) {
        builder.unread("a new symbol is not given", field.name().through(field.following()));
      }
      if (value == null) {
        builder.unread("the symbols are not understood", field.words());
      } else if (field.hasMoves()) {
        moves.addAll(moves(kindOf(field), value, builder));
      } else if (field.label() != MemoLabel.NEW_SYMBOLS) {
        TextSpan renamed = newSymbols(fields, i);
        moves.addAll(pair(kindOf(field), value, renamed == null ? value : renamed, null, builder));
      }
    }
    return moves;
  }

  private static ClassKind kindOf(MemoField field) {
    return field.name().has(FUTURES) ? ClassKind.FUTURE : ClassKind.OPTION;
  }

  /** The list of new roots that goes with a list of old ones: the next, or the next of its kind. */
  private static @Nullable TextSpan newSymbols(List<MemoField> fields, int old) {
    for (int i = old + 1; i < fields.size(); i++) {
      MemoField field = fields.get(i);
      boolean saysKind = field.name().has(FUTURES) || field.name().has(OPTIONS);
      if (field.label() == MemoLabel.NEW_SYMBOLS
          && (saysKind ? kindOf(field) == kindOf(fields.get(old)) : i == old + 1)) {
        TextSpan value = field.value();
        return value == null || roots(value).isEmpty() ? null : value;
      }
    }
    return null;
  }

  private static List<Move> moves(ClassKind kind, TextSpan value, NoticeBuilder builder) {
    var moves = new ArrayList<Move>();
    LocalDate date = null;
    for (TextMatch move : value.findAll(ANY_MOVE)) {
      if (move.has(1) || move.has(4)) {
        date = Dates.american(move.words()).orElse(null);
        if (date == null) {
          builder.doubt("\"" + move.words() + "\" has no real date", move.words());
        }
      }
      TextSpan to = move.part(move.has(3) ? 3 : 2);
      if (move.words().has(REMAINS) && !roots(to).equals(roots(move.part(2)))) {
        builder.conflict(move.text(2) + " is said to remain", move.words(), "as " + to, to);
      }
      moves.addAll(pair(kind, move.part(2), to, date, builder));
    }
    return moves;
  }

  /** Pairs two lists of roots by their order. */
  private static List<Move> pair(
      ClassKind kind, TextSpan from, TextSpan to, @Nullable LocalDate date, NoticeBuilder builder) {
    List<String> old = roots(from);
    List<String> renamed = roots(to);
    if (old.size() != renamed.size()) {
      builder.conflict("the old symbols are " + from, from, "the new ones are " + to, to);
      return List.of();
    }
    return IntStream.range(0, old.size())
        .mapToObj(i -> new Move(kind, old.get(i), renamed.get(i), date, from.through(to)))
        .toList();
  }

  /** Whether a root was never adjusted, and so starts from 100 shares and a multiplier of 100. */
  public static boolean isStandard(String root) {
    return UNADJUSTED.matcher(root).matches();
  }

  /**
   * A root without the marks of FLEX, of an adjustment and of a future: 2ABC1 and ABC1D give ABC.
   */
  static String stem(String root) {
    return root.replaceAll("^\\d|\\d.*", "");
  }

  /** Whether a root is the ticker's own: 2ABCB is that of ABC.B. */
  static boolean isOn(String root, String ticker) {
    return stem(root).equals(ticker.replaceAll("[^A-Z]", ""));
  }
}
