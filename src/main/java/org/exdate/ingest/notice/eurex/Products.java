package org.exdate.ingest.notice.eurex;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.exdate.domain.terms.ClassKind;
import org.exdate.ingest.notice.draft.CompletionFacts;
import org.exdate.ingest.notice.text.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * The products of a result, and which of them the figures that are being read belong to: the codes
 * named last, until a label starts another kind of contract.
 */
final class Products {
  private final Map<String, Product> named = new LinkedHashMap<>();
  private final Product unnamedOption;
  private final Product unnamedFuture;
  private final List<Product> current = new ArrayList<>();

  /** Whether no figure has come since the current codes. */
  private boolean fresh;

  /** Whether a heading has come since the last figure. */
  private boolean headed;

  private boolean listEnded;
  private @Nullable ClassKind section;

  /** A label that no figure has followed yet. */
  private @Nullable ClassKind label;

  private boolean labelIsUsed;

  Products(Map<String, Heading.Listed> listed, TextSpan start) {
    listed.forEach((code, entry) -> product(code, entry.words()).label = entry.kind());
    unnamedOption = new Product(CompletionFacts.NO_CODE, start);
    unnamedFuture = new Product(CompletionFacts.NO_CODE, start);
  }

  Collection<Product> named() {
    return named.values();
  }

  Product unnamedOption() {
    return unnamedOption;
  }

  Product unnamedFuture() {
    return unnamedFuture;
  }

  Product product(String code, TextSpan words) {
    return named.computeIfAbsent(code, key -> new Product(code, words));
  }

  /** Codes that had a heading of their own, and lost their figures, do not join the next list. */
  void startHeading() {
    listEnded = fresh && headed;
    headed = true;
  }

  void name(Token code, boolean underSizes) {
    if (!fresh || listEnded) {
      current.clear();
    }
    listEnded = false;
    fresh = true;
    Product product = product(code.text(), code.words());
    if (!current.contains(product)) {
      current.add(product);
    }
    product.label = product.label == null ? label : product.label;
    product.section = product.section == null ? section : product.section;
    product.awaitsSize |= underSizes || label != null;
    labelIsUsed = true;
  }

  /** A label stands before its codes, or straight after one, as in "RGS (Option)". */
  void label(ClassKind kind, boolean afterACode) {
    if (afterACode && fresh && current.get(current.size() - 1).label == null) {
      current.stream()
          .filter(product -> product.label == null)
          .forEach(product -> product.label = kind);
      return;
    }
    // "Options and futures" tells nothing.
    boolean both =
        label != null && !labelIsUsed && Product.isFuture(label) != Product.isFuture(kind);
    label = both ? null : kind;
    section = label;
    labelIsUsed = false;
    if (!fresh) {
      current.removeIf(
          product ->
              Product.isFuture(kind) ? !product.isProvenFuture() : !product.isProvenOption());
    }
  }

  /** Takes away the codes that were just named, as no figure is theirs. */
  List<Product> dismiss() {
    List<Product> dismissed = fresh ? List.copyOf(current) : List.of();
    dismissed.forEach(product -> product.awaitsSize = false);
    if (fresh) {
      current.clear();
    }
    section = null;
    figureRead();
    return dismissed;
  }

  /** "Adjusted settlement prices NVJG" shows that NVJG is a future, even before any price. */
  void nameUnderPrices(Token code) {
    name(code, false);
    product(code.text(), code.words()).hasPrices |= headed;
  }

  void figureRead() {
    fresh = false;
    headed = false;
    label = null;
  }

  List<Product> forSize(boolean versioned) {
    List<Product> owners =
        current.stream()
            .filter(product -> fresh || !versioned || !product.isProvenFuture())
            .toList();
    if (owners.isEmpty()) {
      owners = List.of(Product.isFuture(section) && !versioned ? unnamedFuture : unnamedOption);
    }
    if (versioned && owners.size() == 1 && !Product.isFuture(owners.get(0).section)) {
      owners.get(0).hasVersions = true;
    }
    return owners;
  }

  /** A table of strikes often has no code of its own, and follows the futures' figures. */
  List<Product> forStrikes() {
    List<Product> owners =
        current.stream().filter(product -> fresh && !product.isProvenFuture()).toList();
    owners =
        owners.size() > 1
            ? owners.stream().filter(product -> !product.seemsAFuture()).toList()
            : owners;
    owners.forEach(product -> product.hasStrikes = true);
    return owners;
  }

  List<Product> forPrice() {
    List<Product> owners = current.stream().filter(product -> !product.isProvenOption()).toList();
    if (owners.size() > 1) {
      owners = owners.stream().filter(Product::seemsAFuture).toList();
    }
    if (owners.isEmpty()) {
      owners = List.of(unnamedFuture);
    }
    owners.forEach(product -> product.hasPrices = true);
    return owners;
  }

  Product forPayment() {
    return current.size() == 1 && (fresh || current.get(0).isProvenOption())
        ? current.get(0)
        : unnamedOption;
  }
}
