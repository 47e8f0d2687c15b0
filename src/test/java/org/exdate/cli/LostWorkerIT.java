package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each test holds a worker at a known point, so that the fault lands there every time. */
class LostWorkerIT extends WorkersTestBase {
  private static final String BOOK = "input/" + DAY + "/broker/book.csv";

  private String embeddedDigest;

  @BeforeEach
  void runEmbedded() {
    smallDay();
    home.exdate("run");
    embeddedDigest = home.summary(DAY, "digest");
  }

  private void assertFinished(Launched run) throws Exception {
    assertThat(run.exit()).as(run.said()).isZero();
    assertThat(home.summary(DAY, "digest")).isEqualTo(embeddedDigest);
    assertSmallDayCountedOnce();
  }

  /** A named pipe in place of the archived book blocks the worker with its output files open. */
  @Test
  void killedInMidPartition() throws Exception {
    Launched run = distributedRun();
    awaitWords(run, "No worker is at work");
    Path archived = RecordedHome.archived(home, BOOK);
    Files.delete(archived);
    assertThat(new ProcessBuilder("mkfifo", archived.toString()).start().waitFor()).isZero();
    Launched doomed = worker();
    doomed.await(() -> hasDraft("read-0.rows."));

    doomed.close();
    assertThat(doomed.exit()).as("the exit code of kill -9").isEqualTo(128 + 9);
    assertThat(count("batch_step_execution where step_name = 'read-part:0' and status = 'STARTED'"))
        .isEqualTo(1);
    Files.copy(home.path(BOOK), archived, StandardCopyOption.REPLACE_EXISTING);
    Launched next = worker();

    assertFinished(run);
    assertThat(next.said()).contains("read-part:0 started again", "read-part:0 done, 3 rows");
  }

  @Test
  void killedWithItsWorkWrittenAndNotYetRecorded() throws Exception {
    Connection gate = gate("new.step_name = 'match-part:0' and new.status = 'COMPLETED'");
    Launched doomed = worker();
    Launched run = distributedRun();
    doomed.await(this::someoneIsAtTheGate);

    doomed.close();
    gate.close();
    Launched next = worker();

    assertFinished(run);
    assertThat(next.said()).contains("match-part:0 started again", "match-part:0 done, 5 rows");
  }

  @Test
  void aWorkerThatLosesTheBrokerComesBack() throws Exception {
    Relay relay = brokerThroughRelay("3m");
    Connection gate = gate("new.step_name = 'read-part:0' and new.status = 'COMPLETED'");
    Launched worker = worker();
    Launched run = distributedRun();
    worker.await(this::someoneIsAtTheGate);
    run.await(() -> broker.messageCount(queue) > 0 || worker.said().contains("read-part:1 done"));

    relay.cut();
    awaitWords(run, "No worker is at work");
    gate.close();

    assertFinished(run);
  }

  @Test
  void aWorkerThatLosesTheDatabaseStopsAndHandsItsPartBack() throws Exception {
    Connection gate = gate("new.step_name = 'read-part:0' and new.commit_count > 0");
    Relay relay = kept(new Relay(POSTGRES.getHost(), POSTGRES.getPort()));
    home.write(SETTINGS, databaseSettings(relay.address(), "") + "workers: {amqp: '" + AMQP + "'}");
    Launched cutOff = worker();
    configure(AMQP.toString(), "3m");
    Launched run = distributedRun();
    cutOff.await(this::someoneIsAtTheGate);

    relay.close();
    gate.close();
    assertThat(cutOff.exit()).isEqualTo(3);
    assertThat(cutOff.said())
        .contains("cannot use the database jdbc:postgresql://" + relay.address());
    worker();

    assertFinished(run);
  }

  @Test
  void aRunThatLosesTheBrokerWaitsAndThenNamesIt() throws Exception {
    Relay relay = brokerThroughRelay("10s");
    Launched run = distributedRun();
    run.await(() -> run.said().contains("No worker is at work") && broker.messageCount(queue) == 2);

    relay.close();

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.said()).contains("cannot use the message broker amqp://" + relay.address());
  }

  private Relay brokerThroughRelay(String wait) throws IOException {
    Relay relay = kept(new Relay(AMQP.getHost(), AMQP.getPort()));
    configure(
        AMQP.toString().replace(AMQP.getHost() + ":" + AMQP.getPort(), relay.address()), wait);
    return relay;
  }

  private boolean hasDraft(String prefix) throws IOException {
    try (Stream<Path> runs = Files.list(work());
        Stream<Path> files = Files.list(runs.findFirst().orElseThrow())) {
      return files.anyMatch(file -> file.getFileName().toString().startsWith(prefix));
    }
  }
}
