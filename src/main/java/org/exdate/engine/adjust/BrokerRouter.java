package org.exdate.engine.adjust;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.exdate.domain.contract.Series;
import org.exdate.domain.contract.Venue;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionBatch;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.FileRole;
import org.exdate.engine.match.PartitionWriter;
import org.exdate.ingest.feed.source.AdjustmentTiming;
import org.exdate.support.spill.SpillWriter;
import org.jspecify.annotations.Nullable;

/**
 * Sends broker and activity rows to their partitions, on the run's day's terms.
 *
 * <p>Nearly all rows need nothing done. The first row of a root goes the exact way; once that has
 * shown that rows of its root, market and dates stay as filed, the next ones pass without an object
 * being made.
 */
public final class BrokerRouter extends RowRouter {
  /** Rows like this, or opened later, are known to stay as filed unless they have expired. */
  private record AsFiled(Venue venue, long asOf, long datedBy, boolean watched) {}

  private final LocalDate day;
  private final long epochDay;
  private final FileRole role;
  private final RowDates dates;
  private final RunRules rules;
  private final ContractAdjuster contracts;
  private final SpillWriter<Position> waitingShares;
  private final boolean datedByOpening;
  private final boolean comparesPrices;
  private final RootTable<AsFiled> asFiled = new RootTable<>();
  private final Map<AsFiled, AsFiled> shared = new HashMap<>();
  private final Map<ByteBuffer, PartitionWriter.Account> mappedAccounts = new HashMap<>();

  public BrokerRouter(
      RunRules rules, DayFile file, TaskOutput out, SpillWriter<Position> waitingShares) {
    super(out);
    this.rules = rules;
    this.waitingShares = waitingShares;
    day = rules.day();
    epochDay = day.toEpochDay();
    role = file.role();
    comparesPrices = rules.comparesPrices();
    dates = rules.dates(file);
    datedByOpening = rules.source(file).adjusts() == AdjustmentTiming.NEVER;
    contracts = new ContractAdjuster(rules.events(), day, rules.accounts());
    rules
        .accounts()
        .forEach(
            (from, to) -> {
              if (!from.equals(to)) {
                mappedAccounts.put(
                    ByteBuffer.wrap(from.getBytes(UTF_8)), new PartitionWriter.Account(to));
              }
            });
  }

  @Override
  public void accept(PositionBatch batch) {
    asFiled.turnTo(batch);
    for (int row = passKnown(batch, 0); row < batch.size; row = passKnown(batch, row + 1)) {
      learn(batch, row);
    }
  }

  /** Passes rows on up to the first that must go the exact way, and returns that one. */
  private int passKnown(PositionBatch batch, int from) {
    int row = from;
    while (row < batch.size && passes(batch, row)) {
      row++;
    }
    return row;
  }

  private boolean passes(PositionBatch batch, int row) {
    AsFiled known = asFiled.get(batch.root[row]);
    long datedBy = datedBy(batch, row);
    if (known == null
        || known.venue != batch.venue[row]
        || known.asOf != batch.asOf[row]
        || datedBy < known.datedBy
        || datedBy > epochDay
        || (comparesPrices && hasStalePrice(batch, row))
        || (batch.expiry[row] < epochDay && batch.expiry[row] != PositionBatch.NO_DATE)) {
      return false;
    }
    PartitionWriter.Account account = mappedAccounts.isEmpty() ? null : mappedAccount(batch, row);
    if (account != null) {
      return out.rows().addMapped(batch, row, account, known.watched);
    }
    out.rows().add(batch, row, known.watched);
    return true;
  }

  /** A packed row has no room to say so. */
  private boolean hasStalePrice(PositionBatch batch, int row) {
    return batch.price[row] != PositionBatch.NO_NUMBER && batch.asOf[row] != epochDay;
  }

  private PartitionWriter.@Nullable Account mappedAccount(PositionBatch batch, int row) {
    int start = batch.accountStart[row];
    return mappedAccounts.get(ByteBuffer.wrap(batch.bytes, start, batch.accountEnd[row] - start));
  }

  private long datedBy(PositionBatch batch, int row) {
    return datedByOpening ? batch.opened[row] : PositionBatch.NO_DATE;
  }

  private void learn(PositionBatch batch, int row) {
    Position position = batch.position(row);
    String root = position.series().root();
    long adjustedBefore = out.adjustedRows();
    accept(position);
    if (role != FileRole.ACTIVITY
        && out.adjustedRows() == adjustedBefore
        && !position.quantity().isZero()
        && dates.fault(position).isEmpty()
        && !rules.lastChange(root).isAfter(dates.termsDate(position))) {
      var like =
          new AsFiled(batch.venue[row], batch.asOf[row], datedBy(batch, row), rules.watches(root));
      asFiled.put(batch.root[row], shared.computeIfAbsent(like, first -> first));
    }
  }

  @Override
  public void accept(Position filed) {
    if (filed.asOf() != null && day.isBefore(filed.asOf())) {
      StatedDates.check(role, filed.asOf(), day, filed.source().toString());
    }
    // A trade's price is no settlement price.
    Position row =
        role == FileRole.ACTIVITY
            ? filed.restated(filed.series(), filed.quantity(), filed.multiplier(), null)
            : filed;
    dates.fault(row).or(() -> route(row)).ifPresent(reason -> reject(row.source(), reason));
  }

  private Optional<String> route(Position row) {
    LocalDate termsDate = dates.termsDate(row);
    stated(role == FileRole.ACTIVITY ? row.tradeDate() : row.asOf());
    if (!row.quantity().isZero()) {
      out.heldRoots().add(row.series().root(), row.venue(), termsDate);
    }
    out.nextRow();
    if (row.series().kind() != Series.Kind.SHARE) {
      return contracts.adjust(row, dates, out);
    }
    if (rules.events().nextForShares(row, termsDate).isEmpty()) {
      out.held(row, row, List.of());
    } else {
      waitingShares.add(row);
    }
    return Optional.empty();
  }
}
