package org.exdate.app.schedule;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.exdate.app.audit.Period;
import org.exdate.domain.result.Totals;
import org.exdate.report.audit.AuditReport;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.io.Home;

/**
 * Operations whose result is set by a word in the day's clearing file: "cut" fails, "rejected" is
 * incomplete.
 */
final class FakeOperations implements HomeOperations {
  final List<String> tried = new ArrayList<>();
  List<AuditReport.Result> auditResult =
      List.of(AuditReport.Result.REPRODUCED, AuditReport.Result.NOT_RUN);
  Runnable duringWork = () -> {};
  boolean busy;
  boolean damaged;
  boolean open;
  int openings;

  private final Home home;
  private final Map<LocalDate, String> reconciled = new HashMap<>();

  FakeOperations(Home home) {
    this.home = home;
  }

  Optional<HomeOperations> tryOpen() {
    if (busy || open) {
      return Optional.empty();
    }
    openings++;
    if (damaged) {
      throw new CannotFinishException("the database is damaged");
    }
    open = true;
    return Optional.of(this);
  }

  @Override
  public List<LocalDate> pendingDays() {
    return Stream.of(requireNonNullElse(home.input().toFile().list(), new String[0]))
        .filter(name -> name.startsWith("20"))
        .map(LocalDate::parse)
        .filter(day -> !clearing(day).equals(reconciled.get(day)))
        .sorted()
        .toList();
  }

  @Override
  public Reconciled reconcile(LocalDate day) {
    tried.add(day.toString());
    duringWork.run();
    String clearing = clearing(day);
    if (clearing.startsWith("cut")) {
      throw new CannotFinishException("report.csv is cut short");
    }
    reconciled.put(day, clearing);
    home.output(day).resolve("summary.json").toFile().mkdirs();
    return new Reconciled(
        new Totals(day, !clearing.equals("rejected"), 5, 4, 0, 0, 0, 0, 4, 1, "abc"),
        home.output(day).resolve("exceptions.xlsx"));
  }

  @Override
  public Optional<LocalDate> outdatedBy(LocalDate day) {
    return Optional.empty();
  }

  @Override
  public Audited audit(Period quarter, boolean currentNotices) {
    tried.add(quarter.name());
    duringWork.run();
    return new Audited(auditResult, 0, home.output().resolve("audit.xlsx"));
  }

  @Override
  public void close() {
    open = false;
  }

  private String clearing(LocalDate day) {
    try {
      return Files.readString(home.input(day).resolve("clearing/report.csv"));
    } catch (IOException e) {
      return "absent";
    }
  }
}
