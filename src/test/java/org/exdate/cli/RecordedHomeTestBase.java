package org.exdate.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test its own copy of the {@link RecordedHome}. */
abstract class RecordedHomeTestBase {
  @TempDir static Path original;
  TestHome home;

  @BeforeAll
  static void makeHistory() {
    RecordedHome.make(original);
  }

  @BeforeEach
  void copyHistory(@TempDir Path root) throws IOException {
    home = RecordedHome.copy(original, root);
  }

  TestHome.Result audit(int exit) {
    return home.exdate(exit, "audit", "--quarter", "2021-Q1");
  }

  /** The audit's results for the days that have a run. */
  List<String> auditedDays() {
    return home.rows("audit/2021-Q1", "days.csv", "date", "result").stream()
        .filter(row -> !row.endsWith("NOT_RUN"))
        .toList();
  }
}
