package org.exdate.app.history;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.exdate.app.settings.Settings;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.Cause;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.result.FileRole;
import org.exdate.domain.source.DayAccounts;
import org.exdate.engine.work.RunSettings;
import org.exdate.report.extract.FirmBreak;
import org.exdate.report.extract.FirmExtract;
import org.exdate.store.archive.Manifest;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Home;

/**
 * Draws one named source's breaks from a day's last run, with nothing of another firm's or of the
 * desk's own.
 */
public final class BreakExport {
  private final Home home;
  private final ArchivedDays days;

  public BreakExport(Home home, Settings settings) throws IOException {
    this.home = home;
    days = new ArchivedDays(home, settings);
  }

  /** {@code breaks} are those of that day that {@link BreakFilter#source} selects. */
  public FirmExtract of(String source, LocalDate day, List<BreakView> breaks) throws IOException {
    Manifest run = days.lastRun(day);
    RunSettings settings = days.settings(run);
    DayAccounts accounts = days.accounts(run);
    Map<Boolean, List<BreakView>> atBroker =
        breaks.stream()
            .collect(
                Collectors.partitioningBy(
                    row -> row.tracked().holders().brokers().contains(source)));
    var rows = new ArrayList<FirmBreak>();
    for (FileRole role : List.of(FileRole.BROKER, FileRole.CLEARING)) {
      var firm = new FirmAccounts(source, role, settings, accounts);
      List<BreakView> ofSide =
          atBroker.getOrDefault(firm.isBroker(), List.of()).stream()
              .flatMap(
                  row ->
                      firm.ownParts(row.tracked()).stream()
                          .map(part -> new BreakView(part, row.age(), row.handling())))
              .toList();
      Map<PositionKey, List<PositionPair>> own = ownPositions(run, firm, ofSide);
      ofSide.forEach(row -> asSeenBy(firm, row, own).ifPresent(rows::add));
    }
    int sent = (int) rows.stream().map(FirmBreak::id).distinct().count();
    return new FirmExtract(source, day, rows, breaks.size() - sent);
  }

  /** Writes a workbook or CSV, by the file's name, and replaces the file whole. */
  public void write(FirmExtract extract, Path file) throws IOException {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    Path whole = file.toAbsolutePath().normalize();
    if (!name.endsWith(".xlsx") && !name.endsWith(".csv")) {
      throw new WrongUseException("--to " + file + ": the name must end in .csv or .xlsx");
    }
    if (whole.startsWith(home.input())
        || whole.startsWith(home.data())
        || (whole.startsWith(home.output()) && name.startsWith("exceptions."))) {
      throw new WrongUseException(
          "--to " + file + ": Exdate reads or keeps that place itself; choose another");
    }
    var bytes = new ByteArrayOutputStream();
    if (name.endsWith(".xlsx")) {
      extract.writeWorkbook(bytes);
    } else {
      extract.writeCsv(bytes);
    }
    Disk.replace(whole, bytes.toByteArray());
  }

  /** A run sums the firms of a shared account, so this firm's part is read again. */
  private Map<PositionKey, List<PositionPair>> ownPositions(
      Manifest run, FirmAccounts firm, List<BreakView> breaks) throws IOException {
    Set<String> shared =
        breaks.stream()
            .map(BreakView::tracked)
            .filter(firm::isShared)
            .map(one -> firm.keyOf(one.found()).account())
            .collect(Collectors.toSet());
    return shared.isEmpty()
        ? Map.of()
        : days.positions(run, days.notices(run), firm.ownRows(shared)).stream()
            .collect(Collectors.groupingBy(pair -> pair.key().family()));
  }

  /** Empty if the account is shared and the position may be another firm's alone. */
  private static Optional<FirmBreak> asSeenBy(
      FirmAccounts firm, BreakView row, Map<PositionKey, List<PositionPair>> own) {
    TrackedBreak one = row.tracked();
    Break found = one.found();
    PositionKey key = firm.keyOf(found);
    BigDecimal ours = firm.isBroker() ? found.brokerQuantity() : found.clearingQuantity();
    BigDecimal theirs = firm.isBroker() ? found.clearingQuantity() : found.brokerQuantity();
    boolean shared = firm.isShared(one);
    if (shared) {
      // Today's rows do not tell whose an order is, or who held what on an earlier day.
      if (one.carried() || found.cause() == Cause.CANCELLED_ORDER) {
        return Optional.empty();
      }
      List<BigDecimal> parts =
          own.getOrDefault(key.family(), List.of()).stream()
              .filter(pair -> pair.key().canBe(key))
              .map(
                  pair ->
                      requireNonNull(firm.isBroker() ? pair.broker() : pair.clearing())
                          .quantity()
                          .net())
              .toList();
      if (parts.isEmpty() && (ours.signum() != 0 || firm.holdsRow(found))) {
        return Optional.empty();
      }
      ours = parts.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
      theirs = null;
    }
    Series other =
        (firm.isBroker() ? found.key() : requireNonNullElse(found.brokerKey(), found.key()))
            .series();
    return Optional.of(
        new FirmBreak(
            one.id(),
            new PositionKey(firm.nameOf(one), key.series(), key.placement()),
            other.canBe(key.series()) ? null : other,
            firm.isBroker() ? ours : theirs,
            firm.isBroker() ? theirs : ours,
            found.difference(),
            shared ? null : found.gap(),
            found.cause(),
            found.notice(),
            one.firstSeen(),
            row.age(),
            one.carried(),
            firm.bookings(one)));
  }
}
