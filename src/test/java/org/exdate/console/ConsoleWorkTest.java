package org.exdate.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.exdate.cli.TestHome;
import org.exdate.ingest.notice.NoticeFixtures;
import org.exdate.store.home.HomeLock;
import org.exdate.support.io.Disk;
import org.exdate.support.io.Home;
import org.exdate.support.io.Sha256;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The desk's work through the pages, under four-eyes. Each test has a day of its own. */
class ConsoleWorkTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";
  private static final String HEADER = "account,symbol,quantity\n";

  private static ServedHome served;
  private static TestHome home;
  private static Visitor ann;
  private static Visitor paul;

  @BeforeAll
  static void serve(@TempDir Path root) throws IOException {
    home =
        new TestHome(root)
            .write(
                "config/exdate.yml",
                "controls: {four-eyes: true}\ntolerances: {price: 0.05}\nsources: [{name: north, files: \"broker/book*\"}]\n")
            .day("2021-03-01", "A,ABC,100\nA,DEF,7\n", "A,ABC,90\nA,DEF,7\n")
            .day("2021-03-02", "A,GHI,100\nA,DEF,7\n", "A,GHI,90\nA,DEF,7\n")
            .day(
                "2021-03-03",
                IntStream.range(0, 60)
                        .mapToObj(i -> "M" + i + ",JKL,5\n")
                        .collect(Collectors.joining())
                    + "A,MNO,1\n",
                "A,MNO,2\n")
            .write(
                "input/2021-02-24/broker/book.csv",
                "account,symbol,long,short,price,as_of\nA,KLM,15,5,2,2021-02-24\nB,KLM,10,0,1.25,2021-02-24\n")
            .write(
                "input/2021-02-24/clearing/report.csv",
                "account,symbol,long,short,price,as_of\nA,KLM,12,2,2,2021-02-24\nB,KLM,10,0,1.75,2021-02-24\n")
            .day("2021-03-04", "A,PQR,1\n", "A,PQR,1\n")
            .write(
                "input/2021-02-26/broker/book.csv",
                "account,symbol,quantity,multiplier\nA,XOM   210618C00085000,-22,100\n")
            .write(
                "input/2021-02-26/clearing/report.csv",
                "account,symbol,quantity,multiplier\nA,XOM   210618C00085000,-22,10\n")
            .day(
                "2021-03-05",
                MARKUP + ",STU,3\nB,VWX,77\nA,XYZ   210618C00050000,10\n",
                "A,XYZ   210618C00050000,10\n");
    home.exdate("run");
    served = new ServedHome(home);
    ann = served.as("ann");
    paul = served.as("paul");
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  private static String first(String day) {
    return "/days/" + day + "/exceptions/" + home.rows(day, "exceptions.csv", "id").get(0);
  }

  private static List<String> listed(String day, String... columns) {
    return home.exdate("breaks", "list", "--date", day, "--format", "csv").rows(columns);
  }

  @Test
  void theConsoleAndTheCommandsSeeEachOtherWhileARunHoldsTheHome() throws IOException {
    String id = home.rows("2021-03-01", "exceptions.csv", "id").get(0);
    try (HomeLock held =
        HomeLock.tryTake(new Home(home.path("")), HomeLock.Scope.HOME, Optional.empty())
            .orElseThrow()) {
      Visitor.Answer seenByAnn = ann.open(first("2021-03-01"));
      assertThat(seenByAnn.page().select("pre").eachText())
          .containsExactly(HEADER.strip() + " A,ABC,100", HEADER.strip() + " A,ABC,90");
      home.exdate("breaks", "note", id, "--owner", "tom", "--by", "tom");

      Visitor.Answer refused = ann.press(seenByAnn, "Save", "assign", "ann", "text", "Mine");
      assertThat(refused.text())
          .contains("Not done. tom has changed " + id + " since you looked", "Owner: tom");
      assertThat(refused.page().select("textarea").val()).isEqualTo("Mine");

      assertThat(ann.press(refused, "Save", "become", "PROPOSED").text())
          .contains("Proposed to accept 1 exception");
      assertThat(paul.press(paul.open(first("2021-03-01")), "Approve").text())
          .contains("Approved 1 acceptance", "ann proposed to accept it", "paul approved");
      assertThat(held.isHeld()).isTrue();
    }
    assertThat(listed("2021-03-01", "status", "owner", "note"))
        .containsExactly("accepted,tom,Mine");
    assertThat(home.read("data/archive/journal.log"))
        .contains("\"by\":\"paul\",\"via\":\"console\"");
  }

  @Test
  void onlyWhatDiffersIsMarked() {
    assertThat(ann.open(first("2021-02-26")).page().select(".sides tr:has(mark)").eachText())
        .containsExactly("Multiplier 100 10");
    assertThat(ann.open(first("2021-03-01")).page().select(".sides tr:has(mark)").eachText())
        .containsExactly("Quantity 100 90");
    assertThat(
            home.rows("2021-02-24", "exceptions.csv", "id").stream()
                .map(
                    id ->
                        ann.open("/exceptions/" + id)
                            .page()
                            .select(".sides tr:has(mark)")
                            .eachText()))
        .containsExactlyInAnyOrder(List.of("Long 15 12", "Short 5 2"), List.of("Price 1.25 1.75"));
  }

  @Test
  void aProposalThatLackedItsTextIsStillAProposalAtTheSecondTry() {
    String id = home.rows("2021-02-26", "exceptions.csv", "id").get(0);
    Visitor.Answer refused =
        ann.press(
            ann.open("/days/2021-02-26/exceptions"),
            "Save",
            "id",
            id,
            "become",
            "PROPOSED",
            "assign",
            "ann");
    assertThat(refused.text()).contains("needs a text");
    ann.press(refused, "Save", "text", "A known fault of the feed");
    assertThat(listed("2021-02-26", "status", "owner")).containsExactly("proposed,ann");
  }

  @Test
  void aNoteIsRefusedIfARunHasChangedOrClearedItsException() {
    for (String cleared : List.of("A,RST,3\n", "A,RST,1\n")) {
      home.day("2021-02-22", "A,RST,1\n", "A,RST,2\n").exdate("run", "--date", "2021-02-22");
      Visitor.Answer seen = ann.open("/days/2021-02-22/exceptions");
      String id = seen.page().select("[name=id]").val();
      home.day("2021-02-22", "A,RST,1\n", cleared).exdate("run", "--date", "2021-02-22");
      assertThat(ann.press(seen, "Save", "id", id, "text", "One short").text())
          .contains("Nothing was recorded");
    }
  }

  @Test
  void aHistoryFollowsALaterRun() {
    for (int clearing : List.of(2, 3)) {
      home.day("2021-02-19", "A,UVW,1\n", "A,UVW," + clearing + "\n")
          .exdate("run", "--date", "2021-02-19");
      assertThat(ann.open(first("2021-02-19") + "/history").page().select("td.num").eachText())
          .containsExactly("1", "" + clearing);
    }
  }

  @Test
  void aRefusedNameSaysWhatIsWrongWithIt() {
    Map.of(
            "<b>.csv",
            "the character <",
            "b".repeat(151),
            "longer than 150 bytes",
            "book.csv.part",
            "unfinished file",
            "book.",
            "a dot or a space")
        .forEach(
            (name, why) ->
                assertThat(ann.upload("BROKER", "2021-03-04", name, HEADER).text()).contains(why));
  }

  @Test
  void nobodyIsOfferedOrAllowedTheirOwnProposal() {
    String id =
        home.rows("2021-03-05", "exceptions.csv", "id", "symbol").stream()
            .filter(row -> row.endsWith(",VWX"))
            .findFirst()
            .orElseThrow()
            .substring(0, 12);
    Visitor.Answer own =
        paul.press(
            paul.open("/exceptions/" + id),
            "Save",
            "become",
            "PROPOSED",
            "text",
            "Agreed by phone");
    assertThat(paul.open("/close").text()).contains("1 more of your own").doesNotContain("VWX");
    assertThat(
            paul.post(
                    "/days/2021-03-05/approvals",
                    "id",
                    id,
                    "revision",
                    own.page().select("[name=revision]").val())
                .text())
        .contains("paul proposed " + id + ", and cannot approve it");

    Visitor petra = served.as("petra");
    petra.press(petra.open("/close"), "Send back", "id", id, "text", "Get it in writing");
    assertThat(listed("2021-03-05", "symbol", "status")).contains("VWX,open");
  }

  @Test
  void aSignOffIsRefusedIfTheResultHasChanged() {
    Visitor.Answer reviewed = paul.open("/days/2021-03-02");
    home.day("2021-03-02", "A,GHI,100\nA,DEF,8\n", "A,GHI,90\nA,DEF,8\n")
        .exdate("run", "--date", "2021-03-02");
    Visitor.Answer refused = paul.press(reviewed, "Sign this result");
    assertThat(refused.text())
        .contains("The result of 2021-03-02 has changed since run 2021-03-02-r1", "Not signed");
    assertThat(paul.press(refused, "Sign this result").text()).contains("Signed by paul");
  }

  @Test
  void aNoteCanCoverAllThatAFilterMatches() {
    Visitor.Answer list = ann.open(ann.open("/days/2021-03-03").link("Held only at the broker"));
    assertThat(list.text()).contains("60 of 61 exceptions", "1 to 50 of 60");
    assertThat(ann.press(list, "Save", "every", "on", "assign", "desk-2").text())
        .contains("Saved on 60 exceptions");
    assertThat(listed("2021-03-03", "symbol", "owner")).containsOnly("JKL,desk-2", "MNO,");
    assertThat(
            ann.open("/days/2021-03-03/exceptions?q=DESK-2+m5&sort=account&reverse=yes")
                .page()
                .select("tbody td:eq(2)")
                .eachText())
        .startsWith("M59", "M58");
  }

  @Test
  void anUploadCountsOnlyOnceKeptAndReplacesNothingUnasked() throws Exception {
    String file = "input/2021-03-04/broker/book.csv";
    Visitor.Answer preview =
        ann.upload("BROKER", "2021-03-04", "book.csv", HEADER + "A,PQR,4\nA,PQR,many\n");
    assertThat(preview.text())
        .contains("Rows accepted1", "Rows rejected1", "Line 3", file + " is there already");
    assertThat(paul.get(preview.path()).status()).isEqualTo(404);
    assertThat(ann.press(preview, "Replace the file", "replacing", "").text())
        .contains("nothing was replaced");
    assertThat(home.read(file)).isEqualTo(HEADER + "A,PQR,1\n");

    Visitor.Answer files = ann.press(preview, "Replace the file");
    assertThat(Disk.list(home.path("data/replaced")))
        .anySatisfy(old -> assertThat(old).hasContent(HEADER + "A,PQR,1\n"));
    assertThat(files.page().select("tr:contains(Uploaded by ann)").eachText())
        .singleElement()
        .asString()
        .startsWith("book.csv");
    ann.press(files, "Run 2021-03-04");
    assertThat(ann.finished().text()).contains("Incomplete. 0 positions matched, 1 exception.");
    assertThat(ann.open("/days/2021-03-04").text()).contains("by ann", "book.csv, line 3");
    assertThat(ann.open("/days/2021-03-04/problems").text())
        .contains("Blocking", "book.csv, line 3");
    assertThat(home.read("data/archive/journal.log"))
        .contains(
            "\"by\":\"ann\",\"via\":\"console\",\"run\"",
            "\"by\":\"ann\",\"via\":\"console\",\"upload\":{\"name\":\"" + file,
            "\"replaced\":\"" + Sha256.of((HEADER + "A,PQR,1\n").getBytes(UTF_8)));
    Files.setLastModifiedTime(home.path(file), FileTime.from(Instant.now().minusSeconds(3600)));
    assertThat(ann.open("/files?date=2021-03-04").text()).doesNotContain("Uploaded by");
    assertThat(
            ann.upload(
                    "CLEARING",
                    "2021-03-04",
                    "old.csv",
                    "account,symbol,quantity,as_of\nA,PQR,1,2021-03-03\n")
                .text())
        .contains("A run would stop at this file", "dated 2021-03-03");
  }

  @Test
  void typedTermsShowWhatTheyWouldChangeAndNeedTwoApprovals() {
    ann.press(
        ann.upload(
            "NOTICE",
            "",
            "split.yml",
            """
        notice: 70001
        market: OCC
        effective: 2021-03-08
        classes: [{symbol: XYZ, position_factor: 2, strike_change: / 2}]
        """),
        "Keep it");
    Visitor.Answer stale = paul.open("/notices?number=70001");
    assertThat(stale.text()).contains("uploaded by ann");
    Visitor.Answer draft =
        ann.press(
            ann.open(stale.link("Correct the terms")),
            "See what it would do",
            "classes.0.position_factor.SINGLE",
            "4",
            "classes.0.strike_change.SINGLE",
            "/ 4");
    assertThat(
            ann.open(draft.page().select("[data-load]").attr("data-load"))
                .page()
                .select("tbody tr")
                .eachText())
        .hasSize(2)
        .allMatch(row -> row.contains("A XYZ 2021-06-18 C 50 10 → XYZ 2021-06-18 C 12.5 40"));
    ann.press(draft, "Replace the file");

    Visitor.Answer refused = paul.press(stale, "Approve the terms");
    assertThat(refused.text()).contains("split.yml has changed since you looked");
    assertThat(paul.press(refused, "Approve the terms").text()).contains("One more person must");
    Visitor petra = served.as("petra");
    assertThat(
            petra.press(petra.open(petra.open("/close").link("70001")), "Approve the terms").text())
        .contains("Two people have approved");
    assertThat(home.exdate("notice", "list").out()).containsPattern("70001 +OCC +ready");
  }

  @Test
  void aNoticeThatLacksItsDateAsksForThatAlone() {
    Visitor.Answer notice =
        ann.press(
            ann.upload("NOTICE", "", "undated.txt", NoticeFixtures.text("eurex/split")), "Keep it");
    Visitor.Answer form = ann.open(notice.link("Complete the terms"));
    assertThat(form.page().select(".form label").eachText()).hasSize(2).endsWith("Effective date");
    Visitor.Answer typed =
        ann.press(
            ann.press(form, "See what it would do", "notice.0.effective.SINGLE", "2031-03-03"),
            "Keep it");
    assertThat(typed.text())
        .contains("Options from 2031-03-03", "The terms as typed, beside the document");
  }

  @Test
  void everyLinkLeadsToAPageOnWhichUsersTextStaysText() throws Exception {
    ann.press(
        ann.open(first("2021-03-05")),
        "Save",
        "assign",
        MARKUP,
        "become",
        "PROPOSED",
        "text",
        MARKUP + " __${7*7}__");
    for (String paper : List.of("Make the report", "Make the audit")) {
      assertThat(ann.press(ann.open("/close"), paper).path()).endsWith("/progress");
      assertThat(ann.finished().text()).contains("Finished").doesNotContain("Not finished");
    }
    var kinds = new HashSet<String>();
    var waiting = new ArrayDeque<>(List.of(first("2021-03-05"), "/"));
    int marked = 0;
    for (String path; (path = waiting.poll()) != null; ) {
      if (kinds.add(path.replaceAll("\\d{4}-\\d\\d-\\d\\d|X[0-9A-Z]{11}|=.*", ""))) {
        Visitor.Answer answer = paul.open(path);
        if (answer
            .headers()
            .firstValue("Content-Disposition")
            .orElse("")
            .startsWith("attachment")) {
          continue;
        }
        assertThat(answer.page().select("[onerror], [style], script:not([src])"))
            .as(path)
            .isEmpty();
        marked += answer.text().contains(MARKUP + " __${7*7}__") ? 1 : 0;
        answer.page().select("a[href^=/]").forEach(link -> waiting.add(link.attr("href")));
      }
    }
    assertThat(marked).isGreaterThanOrEqualTo(3);
    assertThat(kinds)
        .contains(
            "/days//extract?source",
            "/days//exceptions//history",
            "/days//cleared",
            "/packs/reports/2021-03/report.xlsx",
            "/packs/audit/2021-Q1/audit.xlsx");
  }
}
