package org.exdate.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.exdate.app.settings.Settings;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.FileRole;
import org.exdate.domain.result.Totals;
import org.exdate.domain.terms.Notice;
import org.exdate.engine.work.WorkPlan;
import org.exdate.support.error.Problem;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Sha256;

/** One day's files and notices, reconciled without a home or a database. */
final class Day {
  record Result(
      Totals totals,
      List<String> breaks,
      List<String> adjustments,
      List<Problem> problems,
      List<Break.Details> details) {}

  private final LocalDate date;
  private final List<Notice> notices;
  private final Map<String, String> files = new LinkedHashMap<>();
  private String settings = "";

  Day(String date, Notice... notices) {
    this.date = LocalDate.parse(date);
    this.notices = List.of(notices);
  }

  Day settings(String yaml) {
    settings = yaml;
    return this;
  }

  /** A file such as {@code broker/b.csv}. */
  Day file(String path, String... lines) {
    files.put(path, String.join("\n", lines) + "\n");
    return this;
  }

  Day broker(String... lines) {
    return file("broker/b.csv", lines);
  }

  Day clearing(String... lines) {
    return file("clearing/c.csv", lines);
  }

  Result reconcile() {
    try {
      Path folder = Files.createTempDirectory("exdate-day");
      try {
        return reconcileIn(folder);
      } finally {
        Disk.deleteTree(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Result reconcileIn(Path folder) throws IOException {
    var taken = new ArrayList<DayFile>();
    for (Map.Entry<String, String> file : files.entrySet()) {
      byte[] bytes = file.getValue().getBytes(UTF_8);
      String path = file.getKey();
      FileRole role =
          FileRole.OF_A_DAY.stream().filter(one -> path.startsWith(one.folder())).findFirst().get();
      Files.write(folder.resolve(Sha256.of(bytes)), bytes);
      taken.add(new DayFile(role, path, path, Sha256.of(bytes), bytes.length));
    }
    var work =
        new Reconciliation(
            date,
            new Settings(settings.getBytes(UTF_8)).forRun(),
            notices,
            taken,
            folder::resolve,
            Files.createDirectory(folder.resolve("scratch")));
    WorkPlan plan = work.plan(2);
    Stage.performAll(work, plan);
    ReconciliationResult result = work.explain(plan, List.of(), List.of(), List.of());
    return new Result(
        result.totals(),
        list(
            result.breaks().stream().map(tracked -> tracked.found()),
            one ->
                "%s %s %s: %s against %s"
                    .formatted(
                        one.cause(),
                        one.key().account(),
                        one.key().series(),
                        Decimals.text(one.brokerQuantity()),
                        Decimals.text(one.clearingQuantity()))),
        list(
            result.adjustments().stream(),
            one -> one.notice() + ": " + Decimals.text(one.quantity()) + " " + one.series()),
        list(result.problems().stream(), Function.identity()),
        list(result.breaks().stream(), tracked -> tracked.found().details().get()));
  }

  private static <T, R> List<R> list(Stream<T> rows, Function<T, R> form) {
    try (rows) {
      return rows.map(form).toList();
    }
  }
}
