package org.exdate.ingest.notice.memo;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.exdate.domain.contract.Deliverable.Form;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.StrikeChange;
import org.exdate.ingest.notice.memo.AdjustmentFactorParser.Stated;
import org.exdate.ingest.notice.memo.DeliverableParser.Item;
import org.exdate.ingest.notice.text.Figures;
import org.exdate.ingest.notice.text.TextSpan;

/**
 * One class's terms for one day, with the words that the checks quote.
 *
 * @param change what is done to an option's strikes or to a future's prices
 * @param items empty where the memo prints no deliverable
 * @param undecided whether it says that the deliverable is still to be determined
 */
record ParsedClassTerms(
    ClassTerms terms,
    TextSpan symbolWords,
    TextSpan dateWords,
    Stated<BigDecimal> count,
    Stated<StrikeChange> change,
    List<Item> items,
    String currency,
    boolean undecided) {
  boolean isStandard() {
    return Symbols.isStandard(terms.root());
  }

  boolean isOption() {
    return terms.kind() == ClassKind.OPTION;
  }

  BigDecimal multiplier() {
    return Objects.requireNonNullElse(terms.multiplier(), Figures.HUNDRED);
  }

  /** The shares that it delivers, whole or as cash in lieu. */
  List<String> tickers() {
    return items.stream()
        .map(Item::component)
        .filter(part -> part.form() != Form.CASH)
        .map(part -> part.symbol())
        .distinct()
        .toList();
  }

  /** How much of a ticker or currency the contracts that replace one old contract deliver. */
  BigDecimal total(String symbol) {
    return terms.deliverable() == null
        ? BigDecimal.ZERO
        : terms.deliverable().total(symbol).multiply(count.value());
  }

  /** To how many decimals the deliverable prints its fraction of a share. */
  int decimals(String ticker) {
    return items.stream()
        .filter(item -> item.component().symbol().equals(ticker))
        .mapToInt(item -> Figures.asPrinted(item.component().amount(), item.words()).scale())
        .max()
        .orElse(0);
  }

  /** Where the deliverable states a ticker or currency; else where it starts. */
  TextSpan words(String symbol) {
    return items.stream()
        .filter(item -> item.component().symbol().equals(symbol))
        .map(Item::words)
        .findFirst()
        .orElse(items.isEmpty() ? symbolWords : items.get(0).words());
  }

  /** Whether a contract still stands for 100 shares of one company at its old strike. */
  boolean isPlain() {
    return change.value().equals(StrikeChange.NONE)
        && Figures.same(count.value(), BigDecimal.ONE)
        && deliversAHundred();
  }

  boolean deliversAHundred() {
    return items.size() == 1
        && tickers().size() == 1
        && Figures.same(items.get(0).component().amount(), Figures.HUNDRED);
  }

  /** All that a memo says of this root, on whatever day. */
  List<ParsedClassTerms> steps(List<ParsedClassTerms> all) {
    return all.stream().filter(other -> other.terms.root().equals(terms.root())).toList();
  }

  boolean changesNothing() {
    return terms.keepsRoot()
        && isStandard()
        && isPlain()
        && Symbols.isOn(terms.root(), tickers().get(0));
  }

  /** OCC's future ABC1D is named after its shares, and Montreal's FAB is not. */
  boolean isNamedAfterShares() {
    return isOption() || !Symbols.stem(terms.root()).equals(terms.root());
  }
}
