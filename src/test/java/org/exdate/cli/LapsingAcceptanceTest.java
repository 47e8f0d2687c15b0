package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Breaks whose nets agree, so that the difference does not show them growing. */
class LapsingAcceptanceTest {
  private static final String HEADER =
      "account,symbol,expiry,put_call,strike,long,short,price,multiplier,as_of\n";

  @TempDir Path folder;

  @Test
  void anAcceptanceIsForTheSizeThatWasSeen() {
    var home = new TestHome(folder).write("config/exdate.yml", "tolerances: {price: 1%}\n");
    run(home, "2021-03-01", 3);
    home.exdate("breaks", "note", "--date", "2021-03-01", "--status", "accepted");
    List<String> ids = home.rows("2021-03-01", "exceptions.csv", "cause", "id");
    assertThat(home.rows("2021-03-01", "exceptions.csv", "cause"))
        .containsExactlyInAnyOrder(
            "PRICE_DIFFERS",
            "GROSS_DIFFERS",
            "PUT_CALL_SWAPPED",
            "WRONG_ACCOUNT",
            "MULTIPLIER_DIFFERS");

    assertThat(run(home, "2021-03-02", 3)).containsOnly("accepted");
    assertThat(run(home, "2021-03-03", 300)).containsOnly("open");
    assertThat(home.rows("2021-03-03", "exceptions.csv", "cause", "id")).isEqualTo(ids);
    assertThat(run(home, "2021-03-01", 30)).containsOnly("open");
  }

  private static List<String> run(TestHome home, String day, int size) {
    home.write(
            "input/" + day + "/broker/b.csv",
            HEADER
                + """
      A,GE,2021-06-18,C,10,1,0,%1$d,100,%2$s
      A,IBM,2021-06-18,C,10,%1$d,%1$d,1,100,%2$s
      A,KO,2021-06-18,C,10,%1$d,0,1,100,%2$s
      A,PEP,2021-06-18,C,10,%1$d,0,1,100,%2$s
      A,XOM,2021-06-18,C,10,%1$d,0,1,10,%2$s
      """
                    .formatted(size, day))
        .write(
            "input/" + day + "/clearing/c.csv",
            HEADER
                + """
      A,GE,2021-06-18,C,10,1,0,1,100,
      A,IBM,2021-06-18,C,10,1,1,1,100,
      A,KO,2021-06-18,P,10,%1$d,0,1,100,
      B,PEP,2021-06-18,C,10,%1$d,0,1,100,
      A,XOM,2021-06-18,C,10,%1$d,0,1,100,
      """
                    .formatted(size))
        .exdate("run", "--date", day);
    return home.rows(day, "exceptions.csv", "status");
  }
}
