package org.exdate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.exdate.support.io.Sha256;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypedTermsApprovalTest {
  private static final String DAY = "2026-06-10";
  private static final String FILE = "input/memos/split.yml";
  private static final String SPLIT =
      """
      notice: 70001
      market: OCC
      effective: 2026-06-10
      classes: [{symbol: ABC, position_factor: 2, strike_change: / 2}]
      """;

  private final TestHome home;

  TypedTermsApprovalTest(@TempDir Path folder) {
    String header = "account,symbol,expiry,put_call,strike,quantity\n";
    home =
        new TestHome(folder)
            .write(FILE, SPLIT)
            .write("input/" + DAY + "/broker/b.csv", header + "A,ABC,2026-09-18,C,80,3\n")
            .write("input/" + DAY + "/clearing/c.csv", header + "A,ABC,2026-09-18,C,40,6\n");
  }

  @Test
  void termsApplyOnceTwoPeopleApproveThoseBytes() {
    turnOn();
    approve(0, "ann");
    approve(2, " ANN");
    home.exdate(4, "run");
    assertThat(home.exdate("notice", "list").out()).contains("review", "only ann has");
    approve(0, "bob");
    home.exdate("run", "--fail-on-breaks");
    assertThat(home.summary(DAY, "matched")).isEqualTo("1");

    home.write(FILE, SPLIT + "# checked\n");
    assertThat(home.exdate("notice", "list").out()).contains("nobody has approved this version");
    home.exdate("audit", "--quarter", "2026-Q2");
    assertThat(home.rows("audit/2026-Q2", "decisions.csv", "kind", "subject", "by"))
        .containsExactly("NOTICE_APPROVED,70001,ann", "NOTICE_APPROVED,70001,bob");
    home.exdate(1, "audit", "--quarter", "2026-Q2", "--current-notices");
    home.exdate(2, "notice", "approve", "70001", "--sha256", Sha256.of(SPLIT.getBytes(UTF_8)));
    home.exdate(4, "run");
  }

  @Test
  void aDayRunBeforeTheSettingWasOnCannotBeSignedOnUnapprovedTerms() {
    home.exdate("run", "--fail-on-breaks");
    turnOn();
    assertThat(home.exdate(2, "signoff", "--date", DAY).err()).contains("notice approve");
    approve(0, "ann");
    approve(0, "bob");
    home.exdate("signoff", "--date", DAY);
  }

  @Test
  void anUnapprovedNoticeReplacesNoOther() {
    turnOn();
    approve(0, "ann");
    approve(0, "bob");
    home.write("input/memos/later.yml", SPLIT.replace("2026-06-10", "2026-12-10"));
    home.exdate(4, "run");
    assertThat(home.summary(DAY, "matched")).isEqualTo("1");
  }

  @Test
  void anAmendmentNeedsItsOwnApprovals() {
    turnOn();
    approve(0, "ann");
    approve(0, "bob");
    home.write("input/memos/put-off.yml", "amends: 70001\neffective: 2026-12-10\n");
    home.exdate(4, "run");
    assertThat(home.summary(DAY, "matched")).isEqualTo("1");
    home.exdate("notice", "approve", "put-off.yml", "--by", "ann");
    home.exdate("notice", "approve", "put-off.yml", "--by", "bob");
    home.attempt("run");
    assertThat(home.summary(DAY, "matched")).isEqualTo("0");
  }

  private void turnOn() {
    home.write("config/exdate.yml", "controls: {four-eyes: true}\n");
  }

  private void approve(int exit, String by) {
    home.exdate(exit, "notice", "approve", "70001", "--by", by);
  }
}
