package org.exdate.ingest.notice.memo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/** Splits a deliverable's text by the root that a memo prints before or after each set of items. */
final class DeliverableSplitter {
  /** Stands for the root where a memo prints one deliverable for all. */
  static final String ALL = "";

  // "ABC1: ", "For ABC1/2ABC1 - "
  static final Pattern BEFORE =
      Pattern.compile(
          "\\(?(?:(?i:for) )?("
              + Symbols.ROOT
              + "(?: ?[/,&] ?"
              + Symbols.ROOT
              + "){0,9})(?: (?i:options?|futures?))?\\)? ?[:-]? ?(?=\\(?1[).] ?|(?:Approximately )?\\$?\\d[\\d,.]{0,12} )");
  private static final Pattern NEXT =
      Pattern.compile("(?<=Shares |Cash |[.;)] |Units |Warrants |Rights |shares )" + BEFORE);
  // "... Common Shares (ABC1)", "... Cash for ABC1/2ABC1 options"
  private static final Pattern AFTER =
      Pattern.compile(
          "(?<=[Ss]hares |Cash |Units |Warrants |Rights |\\) )(?:\\((?:for )?|for |- )("
              + Symbols.ROOTS
              + ")(?: (?i:options?|futures?))?\\)?[,;.]?(?: and)?");

  private DeliverableSplitter() {}

  /**
   * @param roots the section's old and new ones, which tell a root in brackets from a ticker
   */
  static Map<String, TextSpan> part(TextSpan value, Set<String> roots) {
    if (value.opening(BEFORE).isPresent()) {
      return byRootBefore(value);
    }
    return byRootAfter(value, roots).orElse(Map.of(ALL, value));
  }

  private static Map<String, TextSpan> byRootBefore(TextSpan value) {
    var parts = new LinkedHashMap<String, TextSpan>();
    Optional<TextMatch> owner = value.opening(BEFORE);
    while (owner.isPresent()) {
      TextSpan rest = owner.get().rest();
      Symbols.roots(owner.get().part(1)).forEach(root -> parts.put(root, rest.until(NEXT)));
      owner = rest.find(NEXT);
    }
    return parts;
  }

  /** Empty unless several sets of items each end in roots that no other names. */
  private static Optional<Map<String, TextSpan>> byRootAfter(TextSpan value, Set<String> roots) {
    List<TextMatch> owners =
        value.until(DeliverableParser.END_OF_ITEMS).findAll(AFTER).stream()
            .filter(owner -> roots.containsAll(Symbols.roots(owner.part(1))))
            .toList();
    var parts = new LinkedHashMap<String, TextSpan>();
    TextSpan rest = value;
    for (TextMatch owner : owners) {
      for (String root : Symbols.roots(owner.part(1))) {
        if (parts.put(root, rest.before(owner.words())) != null) {
          return Optional.empty();
        }
      }
      rest = rest.after(owner.words());
    }
    return owners.size() > 1 && rest.opening(DeliverableParser.OPENING).isEmpty()
        ? Optional.of(parts)
        : Optional.empty();
  }
}
