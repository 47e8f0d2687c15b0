package org.exdate.ingest.notice.memo;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Deliverable;
import org.exdate.domain.contract.Deliverable.Component;
import org.exdate.domain.contract.Deliverable.Form;
import org.exdate.ingest.notice.draft.CheckDigits;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.memo.DeliverableParser.Item;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextMatch;
import org.exdate.ingest.notice.text.TextSpan;

/** What a section says of how its deliverable settles: CUSIPs, the allocation, and delays. */
final class Settlement {
  private static final int REACH = 1_500;
  private static final String NAME =
      "(?<![\\w.])(?!CUSIP|ALLOCATION|NEW\\b)(" + Securities.TICKER + "|[A-Z][A-Za-z]{1,15}Co)";
  private static final String NEW = "(?: ?\\((?i:new)\\))?";

  // "ABC: 90%"
  private static final Pattern SHARE =
      Pattern.compile(NAME + NEW + " ?[:-]? ?(" + Figures.NUMBER + ") ?%");
  // "ABC (New): 123456789"
  private static final Pattern CUSIP =
      Pattern.compile(
          "(?:"
              + NAME
              + NEW
              + "(?: ?[:-] ?| )(?:\\((?i:new)\\):? )?)?(?<![\\w.$])([0-9A-Z]\\d\\d[0-9A-Z]{5}\\d)(?!\\d)");
  // "OCC will delay settlement of the XYZ component and cash portion of the ABC1 deliverable until"
  private static final Pattern DELAY =
      Pattern.compile(
          "(?i)\\b(?:will|shall) (?:continue to )?delay (?:the )?settlement (?:of|for|in) (.{1,250}?)(?= until| pending|\\.(?: |$))");
  // "Settlement of the cash portion will be delayed", "The XYZ component is subject to delayed
  // settlement"
  private static final Pattern DELAYED =
      Pattern.compile(
          "\\b(?:Settlement (?:of|for|in)|The|Only|(?<=and |but )the) ((?:(?!NSCC|\\. |\\b(?:The|Settlement|[Ii]f|not|will|is|are|settles?|settled)\\b).){1,200}?)"
              + " (?:will be|is|are|remains?) (?:delayed(?= until| pending|\\.)|subject to delayed settlement)");
  private static final Pattern WHOSE =
      Pattern.compile("(?i)(?<=component|components|portion|portions|amount) (?:of|for|in) ");
  private static final Pattern FRACTION_OF = Pattern.compile("(?i)in lieu of .{0,60}?shares?");
  private static final Pattern CASH = Pattern.compile("(?i)\\bcash\\b");
  private static final Pattern ONLY_FRACTION = Pattern.compile("(?i)cash[ -]in[ -]lieu");
  private static final Pattern WHOLE = Pattern.compile("(?i)deliverable|exercise|option|future");

  private final NoticeBuilder builder;
  private final String currency;
  private final Set<String> delivered;
  private final Map<String, String> cusips = new HashMap<>();
  private final List<Map<String, BigDecimal>> allocations = new ArrayList<>();
  private final List<TextMatch> delays;

  /**
   * @param delivered the symbols in all of the section's deliverables
   * @param roots its old roots, whose shares may have their CUSIP listed though they are gone
   */
  Settlement(
      Section section,
      Set<String> delivered,
      List<String> roots,
      String currency,
      NoticeBuilder builder) {
    this.builder = builder;
    this.currency = currency;
    this.delivered = delivered;
    this.delays =
        Stream.of(DELAY, DELAYED).flatMap(words -> section.text().findAll(words).stream()).toList();
    section.field(MemoLabel.CUSIP).ifPresent(field -> readCusips(after(field, section), roots));
    section
        .field(MemoLabel.ALLOCATION)
        .or(() -> section.field(MemoLabel.DELIVERABLE))
        .ifPresent(field -> readAllocations(after(field, section), field.label()));
  }

  Deliverable deliverable(List<Item> items) {
    Set<String> shares =
        items.stream()
            .map(Item::component)
            .filter(part -> part.form() == Form.SHARES)
            .map(Component::symbol)
            .collect(Collectors.toSet());
    Map<String, BigDecimal> allocation =
        allocations.stream()
            .filter(each -> each.keySet().equals(shares))
            .findFirst()
            .orElse(Map.of());
    var components = new ArrayList<Component>();
    for (Item item : items) {
      Component part = item.component();
      boolean isShares = part.form() == Form.SHARES;
      components.add(
          new Component(
              part.form(),
              part.symbol(),
              part.amount(),
              isShares ? cusips.get(part.symbol()) : null,
              isShares ? allocation.get(part.symbol()) : null,
              isDelayed(part) || part.delayed(),
              part.provisional() || !item.listed()));
      if (part.provisional()) {
        builder.remark("Provisional: " + part + " is not final.");
      } else if (!item.listed()) {
        builder.remark("Provisional: " + part.symbol() + " has no ticker yet.");
      }
    }
    return new Deliverable(components);
  }

  private static TextSpan after(MemoField field, Section section) {
    return section.text().after(field.name()).first(REACH);
  }

  private void readCusips(TextSpan span, List<String> roots) {
    List<String> shares = delivered.stream().filter(symbol -> !symbol.equals(currency)).toList();
    List<TextMatch> found = span.findAll(CUSIP);
    long codes = found.stream().map(cusip -> cusip.text(2)).distinct().count();
    for (TextMatch cusip : found) {
      CheckDigits.cusipFault(cusip.text(2)).ifPresent(fault -> builder.doubt(fault, cusip.words()));
      String symbol = cusip.has(1) ? cusip.text(1) : "";
      if (!cusip.has(1) && shares.size() == 1 && codes == 1) {
        symbol = shares.get(0);
      }
      String named = symbol;
      if (delivered.contains(named)) {
        cusips.put(named, cusip.text(2));
        builder.cite("CUSIP of " + named, cusip.text(2), cusip.words());
      } else if (codes > shares.size()
          && !named.isEmpty()
          && roots.stream().noneMatch(root -> Symbols.isOn(root, named))) {
        builder.doubt(named + " has a CUSIP, but is not in the deliverable", cusip.words());
      }
    }
  }

  /** Where several roots have their own, one allocation ends when it reaches 100. */
  private void readAllocations(TextSpan span, MemoLabel label) {
    var allocation = new LinkedHashMap<String, BigDecimal>();
    BigDecimal sum = BigDecimal.ZERO;
    TextSpan words = null;
    for (TextMatch share : span.findAll(SHARE)) {
      String symbol = share.text(1);
      if (!delivered.contains(symbol)) {
        if (label == MemoLabel.ALLOCATION && share.text(0).contains(":")) {
          builder.doubt(
              symbol + " has an allocation, but is not in the deliverable", share.words());
        }
        continue;
      }
      words = words == null ? share.words() : words.through(share.words());
      allocation.put(symbol, share.number(2));
      sum = sum.add(share.number(2));
      builder.cite("allocation to " + symbol, share.text(2) + "%", share.words());
      if (Figures.same(sum, Figures.HUNDRED)) {
        allocations.add(Map.copyOf(allocation));
        allocation.clear();
        sum = BigDecimal.ZERO;
        words = null;
      }
    }
    if (words != null) {
      builder.doubt(
          "the settlement allocation \"" + words + "\" sums to " + Decimals.text(sum) + ", not 100",
          words);
    }
  }

  private boolean isDelayed(Component part) {
    for (TextMatch delay : delays) {
      TextSpan what = delay.part(1).until(WHOSE);
      Set<String> named = new HashSet<>();
      TextSpan shares = what.until(FRACTION_OF);
      TextSpan more = what.find(FRACTION_OF).map(TextMatch::rest).orElse(shares);
      delivered.stream()
          .filter(
              symbol ->
                  shares.has(Securities.mention(symbol)) || more.has(Securities.mention(symbol)))
          .forEach(named::add);
      boolean all = !what.has(CASH) && what.has(WHOLE) && what.length() == delay.part(1).length();
      boolean delayed =
          switch (part.form()) {
            case SHARES -> named.contains(part.symbol());
            case CASH_IN_LIEU -> what.has(CASH);
            case CASH -> what.has(CASH) && !what.has(ONLY_FRACTION);
          };
      if (delayed || all) {
        builder.cite("delayed", part.name(), delay.words());
        return true;
      }
    }
    return false;
  }
}
