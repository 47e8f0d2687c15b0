package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.exdate.domain.breaks.Cause;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two brokers hold one account, and only the first has adjusted. */
class SharedAccountTest {
  private static final String EX_DATE = "2026-10-01";

  @ParameterizedTest
  @CsvSource({"2026-09-30, AGREES_AS_FILED", "2026-10-01, NOT_ADJUSTED_AT_BROKER"})
  void theirRowsAreOneExceptionThatNamesTheNotice(String asOf, Cause cause, @TempDir Path folder) {
    String header = "account,symbol,quantity,as_of\n";
    TestHome home =
        new TestHome(folder)
            .write(
                "input/memos/split.yml",
                "{notice: 7, market: OCC, effective: 2026-10-01, classes: [{symbol: ABC, position_factor: 2, strike_change: / 2}]}")
            .write(
                "input/" + EX_DATE + "/broker/north.csv",
                header + "A,ABC261218C50,20," + asOf + "\n")
            .write(
                "input/" + EX_DATE + "/broker/south.csv",
                header + "A,ABC261218C100,5," + asOf + "\n")
            .write(
                "input/" + EX_DATE + "/clearing/report.csv",
                "account,symbol,quantity\nA,ABC261218C50,30\n");
    home.exdate("run");

    assertThat(home.rows(EX_DATE, "exceptions.csv", "cause", "strike", "notice"))
        .containsExactly(cause + ",50,7");
  }
}
