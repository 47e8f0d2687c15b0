package org.exdate.app.history;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.exdate.domain.breaks.Booking;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.breaks.Holders;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.Side;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.FileRole;
import org.exdate.domain.source.DayAccounts;
import org.exdate.domain.source.FileAccounts;
import org.exdate.engine.RowSelection;
import org.exdate.engine.work.RunSettings;

/**
 * The accounts of one side of a day, as one named source may know them. Keys are the clearer's
 * names.
 */
final class FirmAccounts {
  private final String source;
  private final FileRole role;
  private final RunSettings settings;
  private final Map<String, Set<String>> ownNames = new HashMap<>();
  private final Map<String, Set<String>> othersNames = new HashMap<>();

  FirmAccounts(String source, FileRole role, RunSettings settings, DayAccounts accounts) {
    this.source = source;
    this.role = role;
    this.settings = settings;
    for (FileAccounts file : accounts.files()) {
      if (file.role() == role) {
        Map<String, Set<String>> names = sends(file.pathWithinDay()) ? ownNames : othersNames;
        file.accounts()
            .forEach(
                filed ->
                    names.computeIfAbsent(compared(filed), account -> new TreeSet<>()).add(filed));
      }
    }
  }

  boolean isBroker() {
    return role == FileRole.BROKER;
  }

  PositionKey keyOf(Break found) {
    return isBroker() ? requireNonNullElse(found.brokerKey(), found.key()) : found.key();
  }

  /** Whether the firm's side has a row in the break. */
  boolean holdsRow(Break found) {
    return !(isBroker() ? found.brokerSource() : found.clearingSource()).isEmpty();
  }

  /**
   * The break itself, unless it joins two accounts and another firm holds one. Then this firm may
   * know only what is missing in its own.
   */
  List<TrackedBreak> ownParts(TrackedBreak one) {
    Break found = one.found();
    PositionKey atBroker = requireNonNullElse(found.brokerKey(), found.key());
    String atClearer = found.key().account();
    if (atBroker.account().equals(atClearer)
        || !(othersNames.containsKey(atBroker.account()) || othersNames.containsKey(atClearer))) {
      return List.of(one);
    }
    var parts = new ArrayList<TrackedBreak>();
    if (ownNames.containsKey(atBroker.account())) {
      parts.add(
          part(
              one,
              new Break(
                  Cause.MISSING_AT_CLEARING,
                  atBroker,
                  atBroker,
                  found.brokerQuantity(),
                  BigDecimal.ZERO,
                  "",
                  "",
                  "",
                  "",
                  "",
                  "",
                  null,
                  null)));
    }
    if (ownNames.containsKey(atClearer)) {
      parts.add(
          part(
              one,
              new Break(
                  Cause.MISSING_AT_BROKER,
                  found.key(),
                  null,
                  BigDecimal.ZERO,
                  found.clearingQuantity(),
                  "",
                  "",
                  "",
                  "",
                  "",
                  "",
                  null,
                  null)));
    }
    return parts;
  }

  private static TrackedBreak part(TrackedBreak whole, Break part) {
    return new TrackedBreak(
        whole.id(),
        whole.firstSeen(),
        whole.state(),
        part,
        new Holders(List.of(), List.of(), whole.holders().brokerAccounts()),
        whole.comparedOn(),
        List.of());
  }

  /** Whether a file of another firm, named or not, holds the break's account too. */
  boolean isShared(TrackedBreak one) {
    return othersNames.containsKey(keyOf(one.found()).account())
        || (isBroker() ? one.holders().brokers() : one.holders().clearers()).size() > 1;
  }

  /**
   * What the firm calls the break's account; empty where that is not known apart from another
   * firm's name for it.
   */
  String nameOf(TrackedBreak one) {
    String account = keyOf(one.found()).account();
    if (!isBroker()) {
      return account;
    }
    List<String> onRows = one.holders().brokerAccounts();
    Set<String> own =
        ownNames.getOrDefault(account, isShared(one) ? Set.of() : new TreeSet<>(onRows));
    List<String> both = onRows.stream().filter(own::contains).toList();
    return String.join("; ", both.isEmpty() ? own : both);
  }

  /** The fix's rows, if all are this firm's alone to book. */
  List<Booking> bookings(TrackedBreak one) {
    List<Booking> all = one.found().bookings();
    Side side = isBroker() ? Side.BROKER : Side.CLEARING;
    return !isShared(one)
            && !one.carried()
            && all.stream().allMatch(row -> row.at() == side && isOwnAlone(compared(row.account())))
        ? all
        : List.of();
  }

  private boolean isOwnAlone(String account) {
    return ownNames.containsKey(account) && !othersNames.containsKey(account);
  }

  /** The firm's own rows in these accounts, with the activity that can only be its own. */
  RowSelection ownRows(Set<String> accounts) {
    return new RowSelection() {
      @Override
      public boolean hasRoot(String root) {
        return true;
      }

      @Override
      public boolean hasAccount(DayFile file, String filed) {
        String account = compared(filed);
        if (!accounts.contains(account)) {
          return false;
        }
        if (file.role() == FileRole.ACTIVITY) {
          return isBroker()
              && (sends(file.pathWithinDay())
                  || (ownNames.getOrDefault(account, Set.of()).contains(filed)
                      && !othersNames.getOrDefault(account, Set.of()).contains(filed)));
        }
        return file.role() == role && sends(file.pathWithinDay());
      }
    };
  }

  private boolean sends(String pathWithinDay) {
    return settings.sender(pathWithinDay).name().equals(source);
  }

  private String compared(String filed) {
    return isBroker() ? settings.accounts().getOrDefault(filed, filed) : filed;
  }
}
