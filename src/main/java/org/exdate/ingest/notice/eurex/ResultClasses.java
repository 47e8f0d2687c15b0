package org.exdate.ingest.notice.eurex;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Market;
import org.exdate.domain.contract.Rounding;
import org.exdate.domain.contract.Series;
import org.exdate.domain.terms.ClassKind;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.PrintedSize;
import org.exdate.domain.terms.SizeChange;
import org.exdate.domain.terms.StrikeChange;
import org.exdate.ingest.notice.draft.CompletionFacts;
import org.exdate.ingest.notice.draft.NoticeBuilder;

/** Tells each product's kind from what a result prints for it, and makes its terms. */
final class ResultClasses {
  private final Products products;
  private final boolean hasStrikes;
  private final RFactor factor;
  private final Heading heading;
  private final NoticeBuilder builder;

  ResultClasses(
      Products products,
      boolean hasStrikes,
      RFactor factor,
      Heading heading,
      NoticeBuilder builder) {
    this.products = products;
    this.hasStrikes = hasStrikes;
    this.factor = factor;
    this.heading = heading;
    this.builder = builder;
  }

  /** Returns whether there are any. */
  boolean addAll() {
    List<Product> live = products.named().stream().filter(product -> !product.unadjusted).toList();
    List<Product> options = options(live);
    List<Product> futures = futures(live, options);
    options.forEach(option -> add(option, ClassKind.OPTION));
    futures.forEach(future -> add(future, future.kindOfFuture()));
    if (options.contains(products.unnamedOption()) && futures.contains(products.unnamedFuture())) {
      builder.doubt(
          "it prints the code of neither its options nor its futures", 0, "give its terms as YAML");
    }
    for (Product product : products.named()) {
      if (product.unadjusted) {
        leaveUnadjusted(product);
      } else if (product.sizes.isEmpty()
          && (product.awaitsSize || options.contains(product) || product.hasPrices)) {
        builder.namesOldRoot(product.code);
        builder.unread("it prints no contract size for " + product.code, product.words);
      }
    }
    if (futures.isEmpty() && live.size() == products.named().size()) {
      builder.remark("It names no futures. If the share has any, its end may be missing.");
    }
    return !options.isEmpty() || !futures.isEmpty();
  }

  private List<Product> options(List<Product> live) {
    Product unnamed = products.unnamedOption();
    var options = new ArrayList<Product>();
    for (Product product : live) {
      boolean printed = !product.sizes.isEmpty() || product.hasStrikes;
      if (product.isProvenOption()
          ? printed || hasStrikes
          : printed && hasStrikes && !product.seemsAFuture()) {
        options.add(product);
      }
    }
    if (options.isEmpty() && (hasStrikes || !unnamed.sizes.isEmpty())) {
      if (unnamed.sizes.isEmpty()) {
        builder.unread("it prints strikes, but no contract size for the options", unnamed.words);
      } else if (!hasStrikes && !unnamed.hasVersions) {
        builder.unread("a contract size names no product", unnamed.sizes.get(0).words());
      }
      return List.of(unnamed);
    }
    for (Product option : options) {
      if (option.sizes.isEmpty() || options.size() == 1) {
        option.sizes.addAll(unnamed.sizes);
      }
      if (options.size() == 1) {
        option.payments.putAll(unnamed.payments);
      }
    }
    return options;
  }

  private List<Product> futures(List<Product> live, List<Product> options) {
    Product unnamed = products.unnamedFuture();
    var futures = new ArrayList<Product>();
    for (Product product : live) {
      if (product.isProvenFuture() && product.sizes.isEmpty()) {
        product.sizes.addAll(
            unnamed.sizes.isEmpty() && product.hasPrices ? sizesOfNoKind() : unnamed.sizes);
      }
      if (product.sizes.isEmpty() || product.isProvenOption()) {
        continue;
      }
      if (product.seemsAFuture()) {
        futures.add(product);
      } else if (!hasStrikes) {
        builder.namesOldRoot(product.code);
        builder.unread(
            "it does not show whether " + product.code + " is an option or a future",
            product.words);
      } else if (options.size() > 1) {
        // A code is one product, so each position finds the terms of its own kind.
        futures.add(product);
        builder.remark(
            "It does not show whether "
                + product.code
                + " is an option or a future; the terms hold for either.");
      }
    }
    boolean taken = futures.stream().anyMatch(future -> future.sizes.containsAll(unnamed.sizes));
    if (!unnamed.sizes.isEmpty() && !taken) {
      futures.add(unnamed);
    } else if (unnamed.hasPrices && futures.isEmpty()) {
      builder.unread("it prints settlement prices, but no future's code and size", unnamed.words);
    } else if (futures.size() == 1) {
      futures.get(0).prices.putAll(unnamed.prices);
    }
    return futures;
  }

  /** A size with no code, label or version is that of the options and the futures alike. */
  private List<Product.Size> sizesOfNoKind() {
    Product unnamed = products.unnamedOption();
    return unnamed.hasVersions
        ? List.of()
        : unnamed.sizes.stream().filter(size -> !size.whole()).toList();
  }

  private void leaveUnadjusted(Product product) {
    builder.namesOldRoot(product.code);
    builder.cite(product.code, "not adjusted", product.words);
    builder.remark(product.code + " is not adjusted.");
    if (!product.sizes.isEmpty()) {
      builder.doubt(
          product.code + " is said not to be adjusted, but has a new size",
          product.sizes.get(0).words());
    }
  }

  private void add(Product product, ClassKind kind) {
    boolean option = kind == ClassKind.OPTION;
    var printed = new LinkedHashSet<PrintedSize>();
    for (Product.Size size : product.sizes) {
      PrintedSize one = size.printed();
      if (option || !one.lepo()) {
        printed.add(option ? one : PrintedSize.of(one.old(), one.adjusted()));
        builder.cite("size " + product.code, one, size.words());
        checkWholeShares(size, product, option);
      }
    }
    ClassTerms.Builder terms =
        ClassTerms.builder(heading.effective(), kind, product.code)
            .sizeChange(new SizeChange.Divide(factor.value()))
            .printedSizes(List.copyOf(printed))
            .cancelsOrders(true);
    if (option) {
      terms
          .strikeChange(new StrikeChange.Multiply(factor.value()))
          .equalisations(List.copyOf(product.payments.values()));
    } else {
      terms.priceRatio(factor.value()).printedPrices(product.prices);
    }
    if (!product.code.equals(CompletionFacts.NO_CODE)) {
      builder.cite(kind.toString().replace('_', ' '), product.code, product.words);
    }
    builder.add(terms.build());
  }

  private void checkWholeShares(Product.Size size, Product product, boolean option) {
    LocalDate effective = heading.effective();
    LocalDate issued = heading.issued();
    LocalDate latest =
        effective != null ? effective : issued != null ? issued.plusWeeks(1) : LocalDate.MAX;
    Rounding rounding =
        Market.EUREX.sizeRounding(option ? Series.Kind.OPTION : Series.Kind.FUTURE, latest);
    if (size.whole() && rounding.step().compareTo(BigDecimal.ONE) < 0) {
      BigDecimal old = size.printed().old();
      factor.contradicts(
          "the contract size of "
              + product.code
              + " becomes "
              + Decimals.text(size.printed().adjusted()),
          size.words(),
          Decimals.text(old) + " / " + factor.value() + " is " + Decimals.text(factor.size(old)));
    }
  }
}
