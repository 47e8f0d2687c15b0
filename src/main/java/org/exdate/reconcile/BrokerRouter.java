package org.exdate.reconcile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.exdate.contract.PlainRow;
import org.exdate.contract.Position;
import org.exdate.contract.Series;
import org.exdate.contract.Venue;
import org.exdate.feed.Adjusts;
import org.exdate.spill.SpillWriter;

/**
 * Sends broker and activity rows to their partitions, on the run's day's terms.
 *
 * <p>Nearly all rows need nothing done. The first row of a root goes the exact way; once that has
 * shown that rows of its root, market and dates stay as filed, the next ones pass without an object
 * being made.
 */
final class BrokerRouter extends RowRouter {
  /** Rows like this, or opened later, are known to stay as filed unless they have expired. */
  private record AsFiled(Venue venue, int asOf, int datedBy, boolean watched) {}

  private final LocalDate day;
  private final long epochDay;
  private final Role role;
  private final RowDates dates;
  private final Rules rules;
  private final ContractRoll contracts;
  private final SpillWriter<Position> waitingShares;
  private final boolean datedByOpening;
  private final RootTable<AsFiled> asFiled = new RootTable<>();
  private final Map<AsFiled, AsFiled> shared = new HashMap<>();
  private final Map<ByteBuffer, byte[]> mappedAccounts = new HashMap<>();

  BrokerRouter(Rules rules, DayFile file, TaskOutput out, SpillWriter<Position> waitingShares) {
    super(out);
    this.rules = rules;
    this.waitingShares = waitingShares;
    day = rules.day();
    epochDay = day.toEpochDay();
    role = file.role();
    dates = rules.dates(file);
    datedByOpening = rules.source(file).adjusts() == Adjusts.NEVER;
    contracts = new ContractRoll(rules.events(), day, rules.accounts());
    rules
        .accounts()
        .forEach(
            (from, to) -> {
              if (!from.equals(to)) {
                mappedAccounts.put(ByteBuffer.wrap(from.getBytes(UTF_8)), to.getBytes(UTF_8));
              }
            });
  }

  @Override
  public void accept(PlainRow row) {
    AsFiled known = asFiled.get(row.root);
    if (known == null
        || known.venue != row.venue
        || known.asOf != row.asOf
        || datedBy(row) < known.datedBy
        || datedBy(row) > epochDay
        || (row.expiry != PlainRow.NO_DATE && row.expiry < epochDay)
        || role == Role.ACTIVITY) {
      learn(row);
      return;
    }
    byte[] account =
        mappedAccounts.isEmpty()
            ? null
            : mappedAccounts.get(ByteBuffer.wrap(row.bytes, row.accountStart, row.accountLength));
    if (account == null) {
      out.rows().add(row, known.watched);
    } else {
      out.rows().add(row, account, known.watched);
    }
  }

  private int datedBy(PlainRow row) {
    return datedByOpening ? row.opened : PlainRow.NO_DATE;
  }

  private void learn(PlainRow row) {
    Position position = row.toPosition();
    long adjustedBefore = out.adjustedRows();
    accept(position);
    if (out.adjustedRows() == adjustedBefore
        && !position.quantity().isZero()
        && dates.fault(position).isEmpty()
        && !rules.lastChange(row.root).isAfter(dates.termsDate(position))) {
      var like = new AsFiled(row.venue, row.asOf, datedBy(row), rules.watches(row.root));
      asFiled.put(row.root, shared.computeIfAbsent(like, first -> first));
    }
  }

  @Override
  public void accept(Position filed) {
    if (filed.asOf() != null && day.isBefore(filed.asOf())) {
      StatedDates.check(role, filed.asOf(), day, filed.source().toString());
    }
    // A trade's price is no settlement price.
    Position row =
        role == Role.ACTIVITY
            ? filed.restated(filed.series(), filed.quantity(), filed.multiplier(), null)
            : filed;
    dates.fault(row).or(() -> route(row)).ifPresent(reason -> reject(row.source(), reason));
  }

  private Optional<String> route(Position row) {
    LocalDate termsDate = dates.termsDate(row);
    stated(role == Role.ACTIVITY ? row.tradeDate() : row.asOf());
    if (!row.quantity().isZero()) {
      out.heldRoots().add(row.series().root(), row.venue(), termsDate);
    }
    out.nextRow();
    if (row.series().kind() != Series.Kind.SHARE) {
      return contracts.roll(row, dates, out);
    }
    if (rules.events().nextForShares(row, termsDate).isEmpty()) {
      out.held(row, row, List.of());
    } else {
      waitingShares.add(row);
    }
    return Optional.empty();
  }
}
