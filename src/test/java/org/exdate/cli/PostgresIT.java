package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.exdate.cli.RecordedHome.FIRST;
import static org.exdate.cli.RecordedHome.JOURNAL;
import static org.exdate.cli.RecordedHome.SECOND;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.util.List;
import org.junit.jupiter.api.Test;

class PostgresIT extends ServersTestBase {
  private static final String SETTINGS = "config/exdate.yml";

  private TestHome homeOnServer(String name, String brokerRows) {
    return new TestHome(outside.resolve(name))
        .write(SETTINGS, databaseSettings())
        .day(DAY, brokerRows, "A,ABC,90\n");
  }

  @Test
  void everyCommandWorksAndNoPasswordIsKept() throws IOException {
    home.write(SETTINGS, databaseSettings());
    RecordedHome.make(home.path(""));

    assertThat(home.rows(SECOND, "exceptions.csv", "cause", "difference", "age", "owner"))
        .containsExactly("QUANTITY,10,1,desk-2");
    String id = home.rows(SECOND, "exceptions.csv", "id").get(0);
    assertThat(home.exdate("breaks", "list").out()).contains(id);
    assertThat(home.exdate("breaks", "show", id).out()).contains("Asked the broker");
    home.exdate("breaks", "import", home.path("output/" + SECOND + "/exceptions.xlsx").toString());
    assertThat(home.exdate("run").out()).contains("Nothing to do");
    home.exdate("audit", "--from", FIRST, "--to", SECOND);
    home.exdate("verify");
    assertThat(count("run")).isEqualTo(3);
    assertThat(count("signoff")).isEqualTo(1);
    assertThat(home.path(RecordedHome.DATABASE)).doesNotExist();
    assertNowhere(PASSWORD);
  }

  @Test
  void rebuildMovesAHomeFromH2AndBackAndSparesOtherTables() {
    RecordedHome.make(home.path(""));
    String id = home.rows(SECOND, "exceptions.csv", "id").get(0);
    String onH2 = home.exdate("breaks", "show", id).out();

    home.write(SETTINGS, databaseSettings());
    assertThat(home.exdate("rebuild").out()).contains("5 journal lines");
    assertThat(home.exdate("breaks", "show", id).out()).isEqualTo(onH2);

    sql.execute("create table own as select 1 as one; delete from note");
    home.exdate("rebuild");
    assertThat(home.exdate("breaks", "show", id).out()).isEqualTo(onH2);
    assertThat(count("own")).isEqualTo(1);

    home.exdate("breaks", "note", id, "--text", "Written on the server");
    home.write(SETTINGS, "");
    assertThat(home.exdate("breaks", "show", id).out()).contains("Written on the server");
  }

  @Test
  void aRebuildThatFailsLeavesTheTables() throws IOException {
    home.write(SETTINGS, databaseSettings());
    RecordedHome.make(home.path(""));
    RecordedHome.flipABit(home.path("data/archive/runs/" + SECOND + "-r2.json"));
    assertThat(home.exdate(3, "rebuild").err()).contains("the archive is damaged");
    assertThat(count("run")).isEqualTo(3);
    assertThat(count("batch_job_execution")).isEqualTo(3);
  }

  @Test
  void aBreakClearsOnTheNextDay() {
    home = homeOnServer("home", "A,ABC,100\n").day(SECOND, "A,ABC,90\n", "A,ABC,90\n");

    home.exdate("run");

    assertThat(home.rows(FIRST, "exceptions.csv", "difference")).containsExactly("10");
    assertThat(home.rows(SECOND, "exceptions.csv", "difference")).isEmpty();
  }

  @Test
  void oddTextAndExactNumbersSurvive() {
    String quantity = "123456789012.000000001";
    home = homeOnServer("home", "A,ABC,90\nZoë'); --,XYZ," + quantity + "\n");
    home.exdate("run");
    String id = home.rows(DAY, "exceptions.csv", "id").get(0);
    String text = "a\0b \uFDD00000 \\0 " + "long ".repeat(3000) + "end";

    home.exdate("breaks", "note", id, "--text", text, "--owner", "desk\0seven");
    home.exdate("rebuild");
    home.exdate("run", "--date", DAY);
    List<String> onServer = home.rows(DAY, "exceptions.csv", "account", "owner", "note");
    assertThat(home.exdate("breaks", "show", id).out()).contains(quantity);

    home.write(SETTINGS, "");
    home.exdate("run", "--date", DAY);
    assertThat(onServer).isEqualTo(home.rows(DAY, "exceptions.csv", "account", "owner", "note"));
    assertThat(onServer.get(0)).startsWith("Zoë'); --,desk").endsWith("long ".repeat(3000) + "end");
  }

  @Test
  void anotherHomesDatabaseIsLeftAlone() {
    homeOnServer("first", "A,ABC,100\n").exdate("run");
    TestHome second = homeOnServer("second", "A,ABC,200\nB,ABC,1\n");

    assertThat(second.exdate(3, "run").err()).contains("belongs to another home");
    second.write(SETTINGS, "").exdate("run");
    second.write(SETTINGS, databaseSettings());
    assertThat(second.exdate(3, "rebuild").err()).contains("belongs to another home");
    assertThat(count("run where exceptions = 1")).isEqualTo(1);

    sql.execute("create schema second");
    second.write(SETTINGS, databaseSettings(POSTGRES.getAuthority(), "?currentSchema=second"));
    second.exdate("rebuild");
    assertThat(count("second.run where exceptions = 2")).isEqualTo(1);
  }

  @Test
  void anotherProgramsTablesAreLeftAlone() {
    sql.execute("create table note as select 'keep me' as text");
    home = homeOnServer("home", "A,ABC,100\n");

    for (String command : List.of("run", "rebuild")) {
      assertThat(home.exdate(3, command).err())
          .contains("holds tables of another program, such as note; it was left as it is");
    }
    assertThat(count("note")).isEqualTo(1);
  }

  @Test
  void anUnfitDatabaseIsRefusedWithTheReason() {
    home = homeOnServer("home", "A,ABC,100\n");
    home.write(SETTINGS, databaseSettings(POSTGRES.getAuthority(), "?currentSchema=absent"));
    assertThat(home.exdate(3, "run").err()).contains("has no schema that this user may use");

    server().execute("drop database " + database + " with (force)");
    assertThat(home.exdate(3, "run").err()).contains(database + "\" does not exist");

    server()
        .execute("create database " + database + " template template0 encoding LATIN1 locale 'C'");
    assertThat(home.exdate(3, "run").err()).contains("has the encoding LATIN1");
  }

  /** The second host has a lock file of its own, as on a share that does not carry file locks. */
  @Test
  void aSecondHostWaitsForTheFirst() throws Exception {
    home = homeOnServer("home", "A,ABC,100\n");
    home.exdate("run");
    var secondHost = new TestHome(outside.resolve("mount"));
    Files.createDirectories(secondHost.path("data"));
    for (String shared : List.of("config", "input", "output", "data/archive")) {
      Files.createSymbolicLink(secondHost.path(shared), home.path(shared));
    }
    Connection gate = gate("new.step_name = 'explain'");
    Launched first = launch(home, "run", "--date", DAY);
    first.await(this::someoneIsAtTheGate);

    Launched second = launch(secondHost, "run", "--date", DAY);
    second.await(() -> second.said().contains("Another Exdate command is working in this home"));
    gate.close();

    assertThat(first.exit()).isZero();
    assertThat(second.exit()).isZero();
    assertThat(sql.queryForList("select id from run order by line", String.class))
        .containsExactly(DAY + "-r1", DAY + "-r2", DAY + "-r3");
    home.exdate("verify");
  }

  @Test
  void aRunThatLosesItsLockRecordsAndPublishesNothing() throws Exception {
    home = homeOnServer("home", "A,ABC,100\n");
    home.exdate("run");
    String journal = home.read(JOURNAL);
    home.day(DAY, "A,ABC,200\n", "A,ABC,90\n");
    Connection gate = gate("new.step_name = 'record'");
    Launched run = launch(home, "run");
    run.await(this::someoneIsAtTheGate);

    sql.execute("select pg_terminate_backend(pid) from " + advisoryLocks() + " and classid > 0");
    run.await(() -> count(advisoryLocks() + " and classid > 0") == 0);
    gate.close();

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.said()).contains("was lost, and with it the lock on this home");
    assertThat(home.read(JOURNAL)).isEqualTo(journal);
    assertThat(home.rows(DAY, "exceptions.csv", "difference")).containsExactly("10");
    home.exdate("run");
    assertThat(home.rows(DAY, "exceptions.csv", "difference")).containsExactly("110");
  }
}
