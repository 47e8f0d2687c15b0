package org.exdate.engine.explain.proof;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.exdate.domain.position.Holding;

/** The broker's own names for the accounts that positions are matched under. */
public final class OwnAccounts {
  private final Map<String, String> mapping;
  private final Map<String, List<String>> reversed;

  /** {@code mapping} is the {@code accounts} setting. */
  public OwnAccounts(Map<String, String> mapping) {
    this.mapping = mapping;
    reversed =
        mapping.keySet().stream()
            .sorted()
            .collect(Collectors.groupingBy(own -> requireNonNull(mapping.get(own))));
  }

  /** Those that lead to an account of the clearer; none if its name is mapped to another. */
  List<String> leadingTo(String account) {
    return reversed.getOrDefault(
        account, mapping.containsKey(account) ? List.of() : List.of(account));
  }

  /** Those that a broker's holdings were filed under, in order. */
  static List<String> of(List<Holding> broker) {
    if (broker.size() == 1 && broker.get(0).filings().isEmpty()) {
      return List.of(broker.get(0).key().account());
    }
    var accounts = new TreeSet<String>();
    for (Holding holding : broker) {
      holding.filings().forEach(filing -> accounts.add(filing.key().account()));
      accounts.addAll(parts(holding).keySet());
    }
    return List.copyOf(accounts);
  }

  /** What each account has of a holding; empty if this run adjusted it, since that is not kept. */
  static SortedMap<String, BigDecimal> parts(Holding holding) {
    var parts = new TreeMap<String, BigDecimal>();
    if (holding.notices().isEmpty()) {
      BigDecimal unmapped = holding.quantity().net();
      for (Holding.Filing filing : holding.filings()) {
        parts.merge(filing.key().account(), filing.quantity().net(), BigDecimal::add);
        unmapped = unmapped.subtract(filing.quantity().net());
      }
      if (holding.filings().isEmpty() || unmapped.signum() != 0) {
        parts.merge(holding.key().account(), unmapped, BigDecimal::add);
      }
    }
    return parts;
  }
}
