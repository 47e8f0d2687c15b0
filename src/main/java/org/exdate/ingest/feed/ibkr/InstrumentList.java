package org.exdate.ingest.feed.ibkr;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.SymbolParser;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.table.BrokerExportScanner;
import org.jspecify.annotations.Nullable;

/**
 * An Activity Statement's list of instruments, which follows the positions and alone has an
 * option's true root. A cell lists every symbol that the contract had in the period, in no order.
 */
final class InstrumentList {
  record Instrument(
      List<String> symbols,
      String description,
      String underlying,
      String securityId,
      String expiry,
      String exchange) {
    static final Instrument UNLISTED = new Instrument(List.of(), "", "", "", "", "");
  }

  private final Map<String, Set<Instrument>> byName = new HashMap<>();

  void add(BrokerExportScanner line) {
    var instrument =
        new Instrument(
            names(line.cell("symbol")),
            line.cell("description"),
            line.cell("underlying"),
            line.cell("securityid"),
            line.cell("expiry"),
            line.cell("listingexch"));
    Stream.of(
            instrument.symbols,
            names(instrument.description),
            List.of(line.cell("symbol"), instrument.description))
        .flatMap(List::stream)
        .forEach(
            name ->
                byName
                    .computeIfAbsent(key(line, name), key -> new LinkedHashSet<>())
                    .add(instrument));
  }

  /** Without the " - Held with ..." that names an affiliate in some sections. */
  static String category(BrokerExportScanner line) {
    return line.cell("assetcategory").replaceFirst(" - .*", "");
  }

  private static List<String> names(String cell) {
    return List.of(cell.split(", +|,(?=\\D)"));
  }

  private static String key(BrokerExportScanner line, String name) {
    return category(line) + ": " + name;
  }

  private Set<Instrument> named(BrokerExportScanner line, String name) {
    return byName.getOrDefault(key(line, name), Set.of());
  }

  /** What the list says of a position, if just one instrument has its name. */
  Instrument find(BrokerExportScanner line, String name) {
    Set<Instrument> found = named(line, name);
    return found.size() == 1 ? found.iterator().next() : Instrument.UNLISTED;
  }

  /**
   * The exchange's symbol of an option that stands among the positions under its description.
   *
   * @throws BadValueException if it could be either of two contracts
   */
  String optionSymbol(BrokerExportScanner line, String name) {
    Set<Instrument> found = named(line, name);
    if (found.isEmpty() || found.stream().anyMatch(instrument -> isOwnSymbol(instrument, name))) {
      return latest(names(name), name, "");
    }
    List<String> symbols =
        found.stream()
            .map(instrument -> latest(instrument.symbols, name, instrument.underlying))
            .distinct()
            .toList();
    if (symbols.size() > 1) {
      throw inDoubt(name, symbols);
    }
    return symbols.get(0);
  }

  /**
   * As {@link #optionSymbol}, for a row that has its symbols, description and underlying itself.
   */
  static String optionSymbol(String cell, String description, String underlying) {
    Series described = parse(description);
    if (cell.isEmpty()
        && described != null
        && described.putCall() != null
        && underlying.matches(Pattern.quote(described.root()) + "\\d")) {
      return underlying;
    }
    return latest(names(cell), description, underlying);
  }

  private static boolean isOwnSymbol(Instrument instrument, String name) {
    return instrument.symbols.contains(name) && !instrument.description.equals(name);
  }

  /**
   * The symbol with the description's terms; then that with the underlying's letters; then the
   * highest digit.
   */
  private static String latest(List<String> symbols, String description, String underlying) {
    if (symbols.size() == 1) {
      return symbols.get(0);
    }
    Series described = parse(description);
    var roots = new HashMap<String, Series>();
    for (String symbol : symbols) {
      Series series = parse(symbol);
      if (series == null) {
        throw inDoubt(description, symbols);
      }
      if (described == null || series.withRoot(described.root()).equals(described)) {
        roots.put(symbol, series);
      }
    }
    String current =
        letters(underlying.isEmpty() && described != null ? described.root() : underlying);
    if (roots.values().stream().map(series -> letters(series.root())).distinct().count() > 1) {
      roots.values().removeIf(series -> !letters(series.root()).equals(current));
    }
    if (roots.values().stream().map(series -> series.withRoot("X")).distinct().count() != 1) {
      throw inDoubt(description, symbols);
    }
    return Collections.max(roots.entrySet(), Comparator.comparing(entry -> entry.getValue().root()))
        .getKey();
  }

  private static String letters(String root) {
    return root.replaceFirst("\\d+$", "");
  }

  private static @Nullable Series parse(String text) {
    try {
      return SymbolParser.parse(text).orElse(null);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  private static BadValueException inDoubt(String name, List<String> symbols) {
    return new BadValueException(
        Column.SYMBOL,
        name,
        "may be any of "
            + BadValueException.quote(String.join(", ", symbols))
            + "; export one day, or use a Flex query");
  }
}
