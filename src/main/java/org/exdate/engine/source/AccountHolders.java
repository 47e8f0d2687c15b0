package org.exdate.engine.source;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Holders;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.result.FileRole;
import org.exdate.domain.source.DayAccounts;
import org.exdate.engine.work.RunSettings;

/** Tells for each break which named sources hold its account, and what the broker calls it. */
public final class AccountHolders {
  /** A file's accounts, in order, with the name of its source. */
  private record Sent(FileRole role, String source, List<String> accounts) {
    boolean holds(String filed) {
      return Collections.binarySearch(accounts, filed) >= 0;
    }
  }

  private final Map<String, String> mapping;
  private final boolean anyNamed;

  /**
   * Today's files, then the previous day's: an account whose last position a firm has closed is
   * still its own.
   */
  private final List<List<Sent>> days = new ArrayList<>();

  private final Map<String, List<String>> mappedTo = new HashMap<>();
  private final Map<PositionKey, List<String>> mappedRows = new HashMap<>();
  private final Map<String, Holders> byAccount = new ConcurrentHashMap<>();

  /** {@code unmatched} are the pairs that the breaks are made of. */
  public AccountHolders(ExpectedSources expected, DayAccounts today, List<PositionPair> unmatched) {
    RunSettings settings = expected.settings();
    mapping = settings.accounts();
    anyNamed = !settings.namedSources().isEmpty();
    for (DayAccounts day : List.of(today, expected.previous())) {
      days.add(
          day.files().stream()
              .map(
                  file ->
                      new Sent(
                          file.role(),
                          settings.sender(file.pathWithinDay()).name(),
                          file.accounts()))
              .toList());
    }
    mapping.forEach(
        (filed, account) -> mappedTo.computeIfAbsent(account, key -> new ArrayList<>()).add(filed));
    if (!mapping.isEmpty()) {
      unmatched.forEach(pair -> Optional.ofNullable(pair.broker()).ifPresent(this::noteRows));
    }
  }

  /** Every name under which a broker's row would count for the account. */
  private List<String> namesOf(String account) {
    return Stream.concat(
            mappedTo.getOrDefault(account, List.of()).stream(),
            Stream.of(account).filter(own -> !mapping.containsKey(own)))
        .sorted()
        .toList();
  }

  /** Rows matter only where the broker has several names for one account. */
  private void noteRows(Holding holding) {
    String account = holding.key().account();
    if (namesOf(account).size() < 2) {
      return;
    }
    var filed = new TreeSet<String>();
    BigDecimal mapped = BigDecimal.ZERO;
    for (Holding.Filing filing : holding.filings()) {
      filed.add(filing.key().account());
      mapped = mapped.add(filing.quantity().net());
    }
    // A row that is neither mapped nor adjusted leaves no filing, and shows only in the sum.
    if (filed.isEmpty()
        || (holding.notices().isEmpty() && mapped.compareTo(holding.quantity().net()) != 0)) {
      filed.add(account);
    }
    mappedRows.put(holding.key(), List.copyOf(filed));
  }

  public Holders of(Break found) {
    PositionKey broker = requireNonNullElse(found.brokerKey(), found.key());
    if (!anyNamed && mapping.isEmpty()) {
      return new Holders(List.of(), List.of(), List.of(broker.account()));
    }
    Holders atBroker = byAccount.computeIfAbsent(broker.account(), this::lookUp);
    List<String> filed =
        found.brokerKey() == null
            ? atBroker.brokerAccounts()
            : mappedRows.getOrDefault(broker, atBroker.brokerAccounts());
    String other = found.key().account();
    if (other.equals(broker.account())) {
      return new Holders(atBroker.brokers(), atBroker.clearers(), filed, atBroker.brokersByName());
    }
    Holders atClearer = byAccount.computeIfAbsent(other, this::lookUp);
    var byName = new TreeMap<>(brokersByName(broker.account()));
    byName.putAll(brokersByName(other));
    List<String> brokers = both(atBroker.brokers(), atClearer.brokers());
    byName.values().removeIf(brokers::equals);
    return new Holders(brokers, both(atBroker.clearers(), atClearer.clearers()), filed, byName);
  }

  private static List<String> both(List<String> some, List<String> more) {
    return Stream.concat(some.stream(), more.stream()).distinct().sorted().toList();
  }

  /** For each name of the account that a broker's file has, the sources that use it. */
  private SortedMap<String, List<String>> brokersByName(String account) {
    var byName = new TreeMap<String, List<String>>();
    for (String name : namesOf(account)) {
      List<Sent> files = holding(FileRole.BROKER, List.of(name));
      if (!files.isEmpty()) {
        byName.put(name, sources(files));
      }
    }
    return byName;
  }

  private Holders lookUp(String account) {
    List<String> names = namesOf(account);
    List<Sent> brokers = holding(FileRole.BROKER, names);
    List<String> filed =
        names.stream().filter(name -> brokers.stream().anyMatch(file -> file.holds(name))).toList();
    SortedMap<String, List<String>> byName = brokersByName(account);
    byName.values().removeIf(sources(brokers)::equals);
    return new Holders(
        sources(brokers),
        sources(holding(FileRole.CLEARING, List.of(account))),
        filed.isEmpty()
            ? mappedTo.getOrDefault(account, List.of(account)).stream().sorted().toList()
            : filed,
        byName);
  }

  private List<Sent> holding(FileRole side, List<String> names) {
    return days.stream()
        .map(
            files ->
                files.stream()
                    .filter(file -> file.role == side && names.stream().anyMatch(file::holds))
                    .toList())
        .filter(files -> !files.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static List<String> sources(List<Sent> files) {
    return files.stream()
        .map(Sent::source)
        .filter(name -> !name.isEmpty())
        .distinct()
        .sorted()
        .toList();
  }
}
