package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.exdate.app.review.BreakReviewService;
import org.exdate.app.review.BreakSelection;
import org.exdate.app.review.NoteRequest;
import org.exdate.app.review.Revision;
import org.exdate.app.review.SignOffService;
import org.exdate.app.settings.Settings;
import org.exdate.cli.terminal.Terminal;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.decision.Actor;
import org.exdate.domain.decision.AuthoredNote;
import org.exdate.support.error.RefusedException;
import org.exdate.support.io.Home;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FourEyesTest {
  private static final String DAY = "2021-03-01";
  private static final String ON = "controls: {four-eyes: true}\n";

  private final TestHome home;
  private final Path workbook;

  FourEyesTest(@TempDir Path folder) {
    home = new TestHome(folder);
    workbook = home.path("output/" + DAY + "/exceptions.xlsx");
  }

  @BeforeEach
  void runADay() {
    home.write("config/exdate.yml", ON);
    run(90);
  }

  @Test
  void anAcceptanceNeedsAReasonAndAnotherPersonAndItsMakerCannotSign() {
    String id = id("ABC");
    assertThat(home.exdate(2, "breaks", "note", id, "--status", "accepted").err())
        .contains("needs a text");
    propose(id, "Ann Lee");
    assertThat(statuses()).containsExactly("proposed", "open");
    home.exdate(2, "signoff", "--date", DAY, "--by", "annlee");
    for (String same : List.of("Ann Lee", " ANN  LEE", "ann\u00a0lee", "AnnLee\u200b")) {
      assertThat(home.exdate(2, "breaks", "approve", id, "--by", same).err())
          .contains("anyone but Ann Lee may");
    }
    home.exdate(2, "breaks", "approve", id, "--by", " ");
    assertThat(home.exdate("waiting", "--for", "bob").out()).contains(id, "Ann Lee (command)", DAY);
    assertThat(home.exdate("waiting", "--for", "ann lee").out()).doesNotContain(id);

    home.exdate("breaks", "approve", id, "--by", "bob");
    assertThat(statuses()).containsExactly("accepted", "open");
    home.exdate(2, "signoff", "--date", DAY, "--by", "Ann Lee");
    home.exdate("signoff", "--date", DAY, "--by", "bob");
    home.exdate("rebuild");
    home.exdate("verify");
  }

  @Test
  void anApprovalHoldsOnlyForWhatWasProposed() {
    String id = id("ABC");
    propose(id, "ann");
    home.exdate("breaks", "approve", id, "--by", "bob");
    propose(id, "ann");
    assertThat(statuses()).containsExactly("proposed", "open");
    run(40);
    assertThat(home.exdate(2, "breaks", "approve", id, "--by", "bob").err()).contains("has lapsed");
    home.exdate("signoff", "--date", DAY, "--by", "ann");
  }

  @Test
  void aLaterDaysProposalDoesNotLetAMakerSignTheEarlierDay() {
    String id = id("ABC");
    propose(id, "ann");
    home.exdate("breaks", "approve", id, "--by", "bob");
    home.day("2021-03-02", "A,ABC,100\n", "A,ABC,40\n").exdate("run");
    propose(id, "cy");

    home.exdate(2, "signoff", "--date", DAY, "--by", "ann");
    home.exdate("signoff", "--date", DAY, "--by", "cy");
    home.exdate("signoff", "--date", "2021-03-02", "--by", "ann");
  }

  @Test
  void manyAreApprovedTogetherOrNotAtAll() {
    propose(id("ABC"), "ann");
    propose(id("XYZ"), "bob");
    home.exdate(2, "breaks", "approve", "--date", DAY, "--by", "bob");
    home.exdate(2, "breaks", "note", id("ABC"), "NOSUCHID", "--status", "open");
    home.exdate(2, "breaks", "note", "--status", "open");
    assertThat(statuses()).containsExactly("proposed", "proposed");
    int lines = (int) home.read("data/archive/journal.log").lines().count();
    home.exdate("breaks", "approve", "--account", "A", "--by", "cy");
    assertThat(statuses()).containsExactly("accepted", "accepted");
    assertThat(home.read("data/archive/journal.log").lines()).hasSize(lines + 1);
  }

  @Test
  void whatOnePersonAcceptedWhileItWasOffIsOnlyProposed() {
    home.write("config/exdate.yml", "");
    home.exdate("breaks", "note", id("ABC"), "--status", "accepted", "--by", "ann");
    home.write("config/exdate.yml", ON);
    assertThat(statuses()).containsExactly("proposed", "open");
    run(90);
    assertThat(home.rows(DAY, "exceptions.csv", "status")).containsExactly("proposed", "open");
    home.exdate(2, "signoff", "--date", DAY, "--by", "ann");
    assertThat(home.exdate(2, "breaks", "approve", id("ABC"), "--by", "bob").err())
        .contains("needs a text");
    home.exdate("breaks", "approve", id("ABC"), "--by", "bob", "--text", "In transit");
  }

  @Test
  void aWorkbookOnlyProposesAndInTheNameOfWhoeverSavedIt() throws IOException {
    Analyst.type(workbook, "ABC", "Status", "accepted");
    assertThat(home.exdate(2, "breaks", "import", workbook.toString()).err())
        .contains("needs a text");
    Analyst.type(workbook, "ABC", "Note", "In transit");
    saveAs("Ann Lee");
    home.exdate(2, "signoff", "--date", DAY, "--by", "ann lee");
    assertThat(statuses()).containsExactly("proposed", "open");
    home.exdate(2, "breaks", "approve", id("ABC"), "--by", "ann lee");

    run(90);
    Analyst.type(workbook, "ABC", "Status", "accepted");
    saveAs("bob");
    assertThat(run(90).err()).contains("a workbook cannot approve");
    assertThat(statuses()).containsExactly("proposed", "open");
    home.exdate("breaks", "approve", id("ABC"), "--by", "bob");
  }

  @Test
  void aWorkbooksOwnNameForAPersonDoesNotMakeTwoOfThem() throws IOException {
    Analyst.type(workbook, "ABC", "Status", "accepted");
    Analyst.type(workbook, "ABC", "Note", "In transit");
    saveAs("Lée, Ann");
    for (String same :
        List.of("ann", "alee", "ann.lee", "CORP\\annl", "Ann Lee", "lee@x.example")) {
      assertThat(home.exdate(2, "breaks", "approve", id("ABC"), "--by", same).err())
          .contains("may have saved the workbook");
    }
    home.exdate(2, "signoff", "--date", DAY, "--by", "ann");
    home.exdate("breaks", "approve", id("ABC"), "--by", "Ann Smith");
  }

  @Test
  void inTheConsoleAWorkbooksProposalMustFirstBeTakenUp() throws IOException {
    Analyst.type(workbook, "ABC", "Status", "accepted");
    Analyst.type(workbook, "ABC", "Note", "In transit");
    saveAs("Office User");
    var folder = new Home(home.path(""));
    var review =
        new BreakReviewService(
            folder,
            Settings.load(folder),
            Clock.systemUTC(),
            new Terminal(new PrintWriter(Writer.nullWriter())));
    var ann = new Actor("ann", Actor.Via.CONSOLE);
    BreakSelection abc = BreakSelection.of(id("ABC"));

    assertThatThrownBy(() -> review.approve(abc, "", ann, null))
        .hasMessageContaining("in their own name");
    review.note(abc, new NoteRequest(null, BreakStatus.PROPOSED, "Mine"), ann, null);
    assertThatThrownBy(() -> review.approve(abc, "", ann, null))
        .hasMessageContaining("cannot approve it");
    review.approve(abc, "", new Actor("bob", Actor.Via.CONSOLE), null);
    assertThat(statuses()).containsExactly("accepted", "open");
  }

  @Test
  void anIncompleteDayNeedsAComment() {
    home.day(DAY, "A,ABC,100\nA,XYZ,many\n", "A,ABC,100\n").exdate(4, "run");
    assertThat(home.exdate(2, "signoff", "--date", DAY).err()).contains("--comment");
    home.exdate("signoff", "--date", DAY, "--comment", "The row is a test");
  }

  @Test
  void theAuditListsDecisionsOnClearedBreaksAndChangesOfSettings() {
    String id = id("ABC");
    home.exdate("breaks", "note", id, "--owner", "desk-2", "--by", "ann");
    propose(id, "ann");
    home.exdate("breaks", "approve", id, "--by", "bob");
    home.write("config/exdate.yml", "accounts: {N-1: C1}\n");
    run(100);
    home.exdate("signoff", "--date", DAY, "--by", "bob", "--comment", "Seen");
    home.day("2021-04-01", "A,KO,1\n", "A,KO,2\n").exdate("run");
    home.exdate("breaks", "note", "--cause", "QUANTITY", "--text", "Another quarter");

    home.exdate("audit", "--quarter", "2021-Q1");
    assertThat(
            home.rows(
                "audit/2021-Q1", "decisions.csv", "kind", "subject", "by", "via", "text", "owner"))
        .containsExactly(
            "NOTED," + id + ",ann,command,,desk-2",
            "PROPOSED," + id + ",ann,command,In transit,",
            "APPROVED," + id + ",bob,command,,",
            "SIGNED," + DAY + ",bob,command,Seen,");
    assertThat(home.rows("audit/2021-Q1", "settings.csv", "run", "setting", "before", "after"))
        .containsExactly(DAY + "-r2,accounts.N-1,,C1", DAY + "-r2,controls.four-eyes,true,");
  }

  @Test
  void aDecisionOnWhatHasChangedSinceItWasSeenIsRefused() throws IOException {
    var quiet = new Terminal(new PrintWriter(Writer.nullWriter()));
    var folder = new Home(home.path(""));
    var review = new BreakReviewService(folder, Settings.load(folder), Clock.systemUTC(), quiet);
    var signing = new SignOffService(folder, Settings.load(folder), Clock.systemUTC(), quiet);
    var ann = new Actor("ann", Actor.Via.CONSOLE);
    var request = new NoteRequest("desk-1", null, null);
    BreakSelection abc = BreakSelection.of(id("ABC"));
    BreakSelection xyz = BreakSelection.of(id("XYZ"));

    Revision seen = review.revision();
    review.note(abc, request, ann, seen);
    assertChanged(() -> review.note(abc, request, ann, seen));
    Revision later = review.revision();
    run(40);
    assertChanged(() -> review.note(abc, request, ann, later));
    assertThat(review.note(xyz, request, ann, seen).get(0).notes())
        .extracting(AuthoredNote::actor)
        .containsExactly(ann);

    run(40);
    LocalDate day = LocalDate.parse(DAY);
    assertChanged(() -> signing.signOff(day, SignOffService.Reviewed.ofRun(DAY + "-r1"), ann, ""));
    assertThat(signing.signOff(day, SignOffService.Reviewed.ofRun(DAY + "-r2"), ann, "").id())
        .isEqualTo(DAY + "-r3");
  }

  private static void assertChanged(ThrowingCallable decision) {
    assertThatThrownBy(decision)
        .isInstanceOfSatisfying(
            RefusedException.class,
            refused ->
                assertThat(refused.rule()).isEqualTo(RefusedException.Rule.CHANGED_MEANWHILE));
  }

  private void saveAs(String person) throws IOException {
    try (var saved = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(workbook)));
        OutputStream out = Files.newOutputStream(workbook)) {
      saved.getProperties().getCoreProperties().setLastModifiedByUser(person);
      saved.write(out);
    }
  }

  private TestHome.Result run(int clearingAbc) {
    return home.day(DAY, "A,ABC,100\nA,XYZ,5\n", "A,ABC," + clearingAbc + "\nA,XYZ,7\n")
        .exdate("run", "--date", DAY);
  }

  private void propose(String id, String by) {
    home.exdate("breaks", "note", id, "--status", "accepted", "--text", "In transit", "--by", by);
  }

  private String id(String symbol) {
    return home.rows(DAY, "exceptions.csv", "id")
        .get(home.rows(DAY, "exceptions.csv", "symbol").indexOf(symbol));
  }

  private List<String> statuses() {
    return home.exdate("breaks", "list", "--format", "csv").rows("status");
  }
}
