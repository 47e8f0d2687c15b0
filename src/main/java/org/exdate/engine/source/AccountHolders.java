package org.exdate.engine.source;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Holders;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.result.FileRole;
import org.exdate.domain.source.DayAccounts;
import org.exdate.domain.source.FileAccounts;
import org.exdate.engine.work.RunSettings;

/** Tells for each break which named sources hold its account, and what the broker calls it. */
public final class AccountHolders {
  private final Map<String, Set<String>> brokers = new HashMap<>();
  private final Map<String, Set<String>> clearers = new HashMap<>();
  private final Map<String, Set<String>> brokerNames = new HashMap<>();
  private final Map<PositionKey, List<String>> mappedRows = new HashMap<>();

  /** {@code unmatched} are the pairs that the breaks are made of. */
  public AccountHolders(ExpectedSources expected, DayAccounts today, List<PositionPair> unmatched) {
    RunSettings settings = expected.settings();
    // An account whose last position one side has closed is still that firm's.
    for (DayAccounts known : List.of(today, expected.previous())) {
      var brokersThen = new HashMap<String, Set<String>>();
      var clearersThen = new HashMap<String, Set<String>>();
      var namesThen = new HashMap<String, Set<String>>();
      for (FileAccounts file : known.files()) {
        String source = settings.sender(file.pathWithinDay()).name();
        boolean atBroker = file.role() == FileRole.BROKER;
        for (String filed : file.accounts()) {
          String account = expected.compared(file.role(), filed);
          if (!settings.namedSources().isEmpty()) {
            add(atBroker ? brokersThen : clearersThen, account, source);
          }
          if (atBroker && !settings.accounts().isEmpty()) {
            add(namesThen, account, filed);
          }
        }
      }
      brokersThen.forEach(brokers::putIfAbsent);
      clearersThen.forEach(clearers::putIfAbsent);
      namesThen.forEach(brokerNames::putIfAbsent);
    }
    var mapped = new HashMap<String, Set<String>>();
    settings.accounts().forEach((filed, account) -> add(mapped, account, filed));
    mapped.forEach(brokerNames::putIfAbsent);
    if (!mapped.isEmpty()) {
      unmatched.forEach(pair -> Optional.ofNullable(pair.broker()).ifPresent(this::noteRows));
    }
  }

  private static void add(Map<String, Set<String>> names, String account, String name) {
    Set<String> known = names.computeIfAbsent(account, key -> new TreeSet<>());
    if (!name.isEmpty()) {
      known.add(name);
    }
  }

  /** Rows matter only where the broker has several names for one account. */
  private void noteRows(Holding holding) {
    String account = holding.key().account();
    if (brokerNames.getOrDefault(account, Set.of()).size() < 2) {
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
    List<String> filed = found.brokerKey() == null ? null : mappedRows.get(broker);
    return new Holders(
        List.copyOf(brokers.getOrDefault(broker.account(), Set.of())),
        List.copyOf(clearers.getOrDefault(found.key().account(), Set.of())),
        filed != null
            ? filed
            : List.copyOf(brokerNames.getOrDefault(broker.account(), Set.of(broker.account()))));
  }
}
