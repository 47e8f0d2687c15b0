package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignoffCommandTest {
  private static final String DAY = "2021-03-01";

  private final TestHome home;

  SignoffCommandTest(@TempDir Path folder) {
    home = new TestHome(folder).day(DAY, "A,ABC,100\n", "A,ABC,90\n");
    home.exdate("run");
  }

  @Test
  void coversOneResultAndKeepsABareRunAway() throws IOException {
    String digest = home.summary(DAY, "digest");
    assertThat(home.exdate("signoff", "--date", DAY, "--by", "ops-1").out())
        .contains("ops-1", digest);
    assertThat(home.exdate("run", "--date", DAY).out()).doesNotContain("no longer");
    assertThat(summary()).contains("Signed off by ops-1");

    home.day(DAY, "A,ABC,100\n", "A,ABC,40\n");
    assertThat(home.exdate("run").out()).contains("signed off and was left alone");
    assertThat(home.summary(DAY, "digest")).isEqualTo(digest);

    assertThat(home.exdate("run", "--date", DAY).out()).contains("no longer covers");
    assertThat(summary()).contains("no longer covers");
    assertThat(home.read("output/" + DAY + "/summary.html")).contains("no longer covers");
  }

  @Test
  void coversThePositionsThatMatchedInAnyOrderOrFile() {
    home.day(DAY, "A,ABC,5\nA,DEF,7\n", "A,ABC,5\nA,DEF,07\n").exdate("run");
    home.exdate("signoff", "--date", DAY, "--by", "ops-1");

    home.day(DAY, "A,DEF,3\nA,ABC,5\n", "A,DEF,7\nA,ABC,5\n")
        .write("input/" + DAY + "/broker/rest.csv", "account,symbol,quantity\nA,DEF,4\n");
    assertThat(home.exdate("run", "--date", DAY).out()).doesNotContain("no longer");
    assertThat(home.summary(DAY, "signed_by")).isEqualTo("ops-1");

    home.day(DAY, "A,DEF,3\nA,GHI,5000\n", "A,DEF,7\nA,GHI,5000\n");
    assertThat(home.exdate("run", "--date", DAY).out()).contains("no longer covers");
    assertThat(home.summary(DAY, "signed_by")).isEmpty();
  }

  @Test
  void refusesAResultOtherThanTheOneReviewed() {
    String reviewed = home.summary(DAY, "digest").substring(0, 12);
    home.day(DAY, "A,ABC,100\n", "A,ABC,40\n").exdate("run");
    String now = home.summary(DAY, "digest");

    assertThat(home.exdate(2, "signoff", "--date", DAY, "--digest", reviewed).err()).contains(now);
    home.exdate("signoff", "--date", DAY, "--digest", now.substring(0, 12));
  }

  @Test
  void refusesIfOnlyMatchedPositionsHaveChangedSinceTheReviewedRun() {
    home.day(DAY, "A,ABC,5\n", "A,ABC,05\n").exdate("run");
    home.day(DAY, "A,ABC,5000\n", "A,ABC,05000\n").exdate("run");

    assertThat(home.exdate(2, "signoff", "--date", DAY, "--run", DAY + "-r2").err())
        .contains("review run " + DAY + "-r3");
    home.exdate("signoff", "--date", DAY, "--run", DAY + "-r3");
  }

  @Test
  void needsARunAndAName() {
    assertThat(home.exdate(2, "signoff", "--date", "2021-03-02").err()).contains("2021-03-02");
    assertThat(home.exdate(2, "signoff", "--date", DAY, "--by", " ").err()).contains("--by");
  }

  private String summary() throws IOException {
    return Analyst.summary(home.path("output/" + DAY + "/exceptions.xlsx"));
  }
}
