package org.exdate.ingest.notice.yaml;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Deliverable;
import org.exdate.domain.contract.Deliverable.Component;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.domain.terms.PriceChange;
import org.exdate.domain.terms.PrintedSize;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.domain.terms.SizeChange;
import org.exdate.ingest.notice.draft.CompletionFacts;
import org.exdate.ingest.notice.draft.ParsedNotice;
import org.exdate.ingest.notice.draft.ReissueFacts;
import org.jspecify.annotations.Nullable;

/** Writes what {@link YamlReader} reads, leaving out each key that has its default. */
public final class YamlWriter {
  private static final Pattern PLAIN =
      Pattern.compile(
          "(?!(?i:y|n|yes|no|on|off|true|false|null)$)(?=[\\d .]*+[A-Za-z])[A-Za-z\\d][\\w .+/()-]*+(?<! )");

  private static final String SKELETON =
      """
      # effective: 2024-06-10
      # classes:
      #   - kind: option
      #     symbol: ABC
      #     new_symbol: ABC1
      #     position_factor: 1
      #     strike_change: / 1.5
      #     multiplier: 150
      #     deliverable: 150 ABC
      """;

  private final StringBuilder text = new StringBuilder();
  private String indent = "";
  private @Nullable LocalDate usualDate;

  private YamlWriter() {}

  public static String write(List<ParsedNotice> notices) {
    var all =
        new StringBuilder(
            "# Terms for Exdate. In input/memos/, this file overrides a document with the same number.\n");
    for (ParsedNotice notice : notices) {
      var writer = new YamlWriter();
      writer.notice(notice.notice(), notice.reissue());
      String one = writer.text.toString();
      all.append(notices.size() == 1 ? one : "-" + one.indent(2).substring(1));
    }
    return all.toString();
  }

  private void notice(Notice notice, ReissueFacts reissue) {
    put("format", YamlReader.FORMAT);
    put("notice", notice.number());
    put("market", notice.market());
    CompletionFacts.Amendment amendment = reissue.completion().amendment();
    if (amendment != null) {
      put("amends", amendment.target());
      put("effective", amendment.effective());
      put("symbol", amendment.symbol());
      put("subject", notice.subject());
      lines("remarks", notice.remarks());
      return;
    }
    if (notice.market() == null) {
      text.append("# market: OCC\n");
    }
    Notice.ReviewReasons doubt = notice.doubt();
    if (doubt != null) {
      review(doubt);
    } else if (notice.status() != NoticeStatus.READY) {
      put("status", notice.status());
    }
    put("issued", notice.issued());
    put("subject", notice.subject());
    put("event", reissue.event());
    put("reissue", reissue.marked());
    put("follow_up", reissue.followUp());
    terms(notice);
    List<String> roots = notice.classes().stream().map(ClassTerms::root).toList();
    inline(
        "old_symbols", reissue.oldRoots().stream().filter(root -> !roots.contains(root)).toList());
    inline("unlisted_futures", notice.unlistedFutures());
    lines("remarks", notice.remarks());
  }

  private void review(Notice.ReviewReasons doubt) {
    text.append(
        "# Nothing is applied while \"review\" stands. Check every term, then delete it and all under it.\n");
    open("review");
    lines("reasons", doubt.reasons());
    inline("symbols", doubt.roots());
    inline("dates", doubt.dates());
    close();
  }

  private void terms(Notice notice) {
    List<LocalDate> dates = notice.effectiveDates();
    boolean allDated =
        Stream.concat(
                notice.classes().stream().map(ClassTerms::effective),
                notice.shares().stream().map(ShareTerms::effective))
            .allMatch(Objects::nonNull);
    usualDate = allDated && dates.size() == 1 ? dates.get(0) : null;
    put("effective", usualDate);
    entries("classes", notice.classes(), this::oneClass);
    entries("shares", notice.shares(), this::shares);
    if (notice.doubt() != null && notice.classes().isEmpty() && notice.shares().isEmpty()) {
      text.append(SKELETON);
    }
  }

  private void oneClass(ClassTerms terms) {
    put("kind", terms.kind());
    put("symbol", terms.root());
    put("new_symbol", terms.keepsRoot() ? null : terms.newRoot());
    put("effective", usualDate == null ? terms.effective() : null);
    put("position_factor", terms.positionFactor());
    put("strike_change", terms.strikeChange());
    put("multiplier", terms.multiplier());
    put("lot_ratio", terms.sizeChange() instanceof SizeChange.Divide by ? by.ratio() : null);
    put("lot_factor", terms.sizeChange() instanceof SizeChange.Multiply by ? by.factor() : null);
    entries("printed_sizes", terms.printedSizes(), this::printedSize);
    put("price_ratio", terms.priceChange() instanceof PriceChange.Multiply by ? by.ratio() : null);
    put(
        "price_reduction",
        terms.priceChange() instanceof PriceChange.Reduce by ? by.amount() : null);
    mapping("printed_prices", terms.printedPrices());
    Deliverable deliverable = terms.deliverable();
    if (deliverable == null || deliverable.components().stream().allMatch(YamlWriter::isBare)) {
      put("deliverable", deliverable);
    } else {
      entries("deliverable", deliverable.components(), this::component);
    }
    put("price_formula", terms.priceFormula());
    put("last_expiry", terms.lastExpiry());
    put("cancels_orders", terms.cancelsOrders());
    mapping("printed_strikes", terms.printedStrikes());
    mapping("only_series", terms.onlySeries());
    var cash = new LinkedHashMap<String, BigDecimal>();
    terms.equalisations().forEach(payment -> cash.put(payment.series(), payment.amount()));
    mapping("equalisation", cash);
  }

  private void printedSize(PrintedSize size) {
    put("old", size.old());
    put("new", size.adjusted());
    put("version", size.version());
    put("lepo", size.lepo());
  }

  private static boolean isBare(Component part) {
    return part.equals(Component.of(part.form(), part.symbol(), part.amount()));
  }

  private void component(Component part) {
    put("part", part);
    put("cusip", part.cusip());
    put("allocation_percent", part.allocationPercent());
    put("delayed", part.delayed());
    put("provisional", part.provisional());
  }

  private void shares(ShareTerms terms) {
    put("symbol", terms.ticker());
    put("new_symbol", terms.newTicker().equals(terms.ticker()) ? null : terms.newTicker());
    put("effective", usualDate == null ? terms.effective() : null);
    put("gives", terms.gives());
    put("per", terms.per());
    put("added", terms.additive());
    if (!terms.hasTicker()) {
      text.append(indent).append("has_ticker: false\n");
    }
    put("payable", terms.payable());
  }

  private void put(String key, @Nullable Object value) {
    if (value != null && !value.equals(false) && !value.toString().isEmpty()) {
      text.append(indent).append(key).append(": ").append(scalar(value)).append('\n');
    }
  }

  private void inline(String key, List<?> values) {
    if (!values.isEmpty()) {
      text.append(indent)
          .append(key)
          .append(
              values.stream()
                  .map(YamlWriter::scalar)
                  .collect(Collectors.joining(", ", ": [", "]\n")));
    }
  }

  private void lines(String key, List<String> values) {
    entries(key, values, value -> text.append(indent).append(scalar(value)).append('\n'));
  }

  private void mapping(String key, Map<?, ?> values) {
    if (!values.isEmpty()) {
      open(key);
      values.forEach((old, next) -> put(scalar(old), next));
      close();
    }
  }

  private <T> void entries(String key, List<T> values, Consumer<T> writer) {
    if (!values.isEmpty()) {
      open(key);
      indent += "  ";
      for (T value : values) {
        int dash = text.length() + indent.length() - 2;
        writer.accept(value);
        text.setCharAt(dash, '-');
      }
      close();
      close();
    }
  }

  private void open(String key) {
    text.append(indent).append(key).append(":\n");
    indent += "  ";
  }

  private void close() {
    indent = indent.substring(2);
  }

  private static String scalar(Object value) {
    if (value instanceof BigDecimal figure) {
      return Decimals.text(figure);
    }
    String words = value.toString();
    if (value instanceof Boolean
        || value instanceof Integer
        || value instanceof LocalDate
        || PLAIN.matcher(words).matches()) {
      return words;
    }
    var quoted = new StringBuilder("\"");
    for (int i = 0; i < words.length(); i++) {
      char c = words.charAt(i);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if ((c >= ' ' && c <= '~') || Character.isLetter(c)) {
        quoted.append(c);
      } else {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return quoted.append('"').toString();
  }
}
