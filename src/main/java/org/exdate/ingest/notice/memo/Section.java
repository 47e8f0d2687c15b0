package org.exdate.ingest.notice.memo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.exdate.domain.terms.ClassKind;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * One set of terms: what stands under a heading or, where a memo has several steps or roots, up to
 * where its labels start again.
 *
 * @param kind null unless its heading names options or futures
 * @param text from its first label to the next section
 */
public record Section(@Nullable ClassKind kind, List<MemoField> fields, TextSpan text) {
  public static final Pattern TERMS = Pattern.compile("(?i)deliverables? per|strike divisor");

  static final Pattern FUTURES_SYMBOL =
      Pattern.compile("(?i)futures? symbol|futures? contract|futures? (?:whose|with|that)");

  // The table under "Acceleration of Expirations" names the roots again.
  private static final Pattern EXPIRY_TABLE =
      Pattern.compile("(?i)(?:existing|new|current) (?:expiration|maturity)");

  /** The sections that state a term. */
  public static List<Section> of(List<MemoField> fields, TextSpan body) {
    var groups = new ArrayList<List<MemoField>>();
    for (MemoField field : fields) {
      if (field.label().namesSymbols() && field.leftOver().opening(EXPIRY_TABLE).isPresent()) {
        continue;
      }
      if (groups.isEmpty() || startsAnother(field, groups.get(groups.size() - 1))) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(field);
    }
    var sections = new ArrayList<Section>();
    ClassKind kind = null;
    for (List<MemoField> group : groups) {
      MemoField first = group.get(0);
      if (first.label() == MemoLabel.HEADING) {
        kind = kindNamed(first.name());
      }
      if (statesTerms(group)) {
        if (!sections.isEmpty()) {
          Section last = sections.remove(sections.size() - 1);
          sections.add(new Section(last.kind, last.fields, last.text.before(first.name())));
        }
        sections.add(new Section(kind, group, body.from(first.name())));
      }
    }
    return sections;
  }

  public Optional<MemoField> field(MemoLabel label) {
    return all(label).stream().findFirst();
  }

  /** Those with a value, since a label may come again as a heading; else those without. */
  List<MemoField> all(MemoLabel label) {
    List<MemoField> all = fields.stream().filter(field -> field.label() == label).toList();
    List<MemoField> valued = all.stream().filter(field -> field.value() != null).toList();
    return valued.isEmpty() ? all : valued;
  }

  List<MemoField> symbols() {
    return fields.stream().filter(field -> field.label().namesSymbols()).toList();
  }

  private static @Nullable ClassKind kindNamed(TextSpan heading) {
    if (heading.has(Symbols.FUTURES)) {
      return ClassKind.FUTURE;
    }
    return heading.has(Symbols.OPTIONS) ? ClassKind.OPTION : null;
  }

  private static boolean startsAnother(MemoField field, List<MemoField> group) {
    MemoLabel label = field.label();
    if (label == MemoLabel.HEADING) {
      return true;
    }

    boolean delivers = group.stream().anyMatch(other -> other.label() == MemoLabel.DELIVERABLE);
    if (label == MemoLabel.DATE) {
      return group.stream().anyMatch(other -> other.label() == label) && statesTerms(group);
    }
    return label.namesSymbols()
        && delivers
        && group.stream().anyMatch(other -> other.label().namesSymbols());
  }

  private static boolean statesTerms(List<MemoField> group) {
    return group.stream()
        .anyMatch(
            field ->
                switch (field.label()) {
                  case DELIVERABLE -> field.value() != null || field.name().has(TERMS);
                  case COUNT, STRIKES, UNDERLYING, NEW_SYMBOLS -> field.value() != null;
                  default -> field.hasMoves();
                });
  }
}
