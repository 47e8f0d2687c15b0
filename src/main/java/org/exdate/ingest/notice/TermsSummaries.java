package org.exdate.ingest.notice;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Deliverable.Component;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.domain.terms.StrikeChange;
import org.exdate.domain.terms.TermsSummary;
import org.exdate.support.text.EnglishText;
import org.jspecify.annotations.Nullable;

/** Puts a notice's terms in words. */
public final class TermsSummaries {
  private TermsSummaries() {}

  /** Those of the classes, and then of the shares. */
  public static List<TermsSummary> of(List<ClassTerms> classes, List<ShareTerms> shares) {
    var all = new ArrayList<>(ofClasses(classes));
    if (!shares.isEmpty()) {
      all.add(
          new TermsSummary(
              "Shares",
              shares.stream()
                  .map(
                      terms ->
                          new TermsSummary.Root(
                              terms.ticker(),
                              terms.additive() ? terms.ticker() : terms.newTicker()))
                  .distinct()
                  .toList(),
              shares.stream()
                  .map(
                      terms ->
                          new TermsSummary.Line(
                              terms.additive() ? "distribution" : "exchange", describe(terms)))
                  .toList()));
    }
    return all;
  }

  /** Classes of one kind and date with the same terms share a summary. */
  static List<TermsSummary> ofClasses(List<ClassTerms> classes) {
    record Block(String title, List<TermsSummary.Line> lines) {}
    var blocks = new LinkedHashMap<Block, List<TermsSummary.Root>>();
    for (ClassTerms terms : classes) {
      blocks
          .computeIfAbsent(
              new Block(EnglishText.of(terms.kind()) + "s" + from(terms.effective()), rows(terms)),
              block -> new ArrayList<>())
          .add(new TermsSummary.Root(terms.root(), terms.newRoot()));
    }
    return blocks.entrySet().stream()
        .map(
            block ->
                new TermsSummary(block.getKey().title(), block.getValue(), block.getKey().lines()))
        .toList();
  }

  private static List<TermsSummary.Line> rows(ClassTerms terms) {
    var rows = new ArrayList<TermsSummary.Line>();
    String factor = Decimals.text(terms.positionFactor());
    rows.add(new TermsSummary.Line("positions", factor.equals("1") ? "unchanged" : "x " + factor));
    if (terms.kind() == ClassKind.OPTION) {
      int printed = terms.printedStrikes().size();
      String change =
          terms.strikeChange().equals(StrikeChange.NONE)
              ? "unchanged"
              : terms.strikeChange().toString();
      rows.add(
          new TermsSummary.Line(
              "strikes", change + (printed == 0 ? "" : ", and " + printed + " as printed")));
    }
    add(rows, terms.sizeChange().scales() ? "lot size" : "multiplier", "", terms.sizeChange());
    terms.printedSizes().forEach(size -> add(rows, "printed size", "", size));
    add(rows, "settlement price", "", terms.priceChange());
    terms
        .printedPrices()
        .forEach(
            (old, next) ->
                add(rows, "printed price", Decimals.text(old) + " becomes ", Decimals.text(next)));
    if (!terms.equalisations().isEmpty()) {
      add(rows, "equalisation cash", "", terms.equalisations().size() + " series, as printed");
    }
    String label = "deliverable";
    for (Component part :
        Optional.ofNullable(terms.deliverable()).map(all -> all.components()).orElse(List.of())) {
      rows.add(new TermsSummary.Line(label, describe(part)));
      label = "";
    }
    add(rows, "price", "", terms.priceFormula());
    add(rows, "later expiries", "move up to ", terms.lastExpiry());
    terms
        .onlySeries()
        .forEach((old, next) -> add(rows, "only the series", old + " becomes ", next));
    add(rows, "open orders", "", terms.cancelsOrders() ? "cancelled" : "");
    return rows;
  }

  private static void add(
      List<TermsSummary.Line> rows, String label, String prefix, @Nullable Object value) {
    if (value != null && !value.toString().isEmpty()) {
      rows.add(new TermsSummary.Line(label, prefix + value));
    }
  }

  private static String describe(Component part) {
    var details = new ArrayList<String>();
    if (part.cusip() != null) {
      details.add("CUSIP " + part.cusip());
    }
    if (part.allocationPercent() != null) {
      details.add(Decimals.text(part.allocationPercent()) + "% of the strike, for settlement only");
    }
    if (part.delayed()) {
      details.add("delayed");
    }
    if (part.provisional()) {
      details.add("provisional");
    }
    return part + (details.isEmpty() ? "" : " (" + String.join("; ", details) + ")");
  }

  static String describe(ShareTerms terms) {
    return Decimals.text(terms.gives())
        + " "
        + terms.newTicker()
        + (terms.additive() ? " added for every " : " in place of every ")
        + Decimals.text(terms.per())
        + " "
        + terms.ticker()
        + from(terms.effective())
        + (terms.payable() == null ? "" : ", payable " + terms.payable())
        + (terms.hasTicker() ? "" : "; the new shares have no ticker yet");
  }

  private static String from(@Nullable LocalDate effective) {
    return effective == null ? ", with no date" : " from " + effective;
  }
}
