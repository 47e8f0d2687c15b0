package org.exdate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.rabbitmq.client.AMQP.BasicProperties;
import com.rabbitmq.client.GetResponse;
import java.nio.file.Files;
import java.util.List;
import java.util.SortedMap;
import org.junit.jupiter.api.Test;

class WorkersIT extends WorkersTestBase {
  @Test
  void twoWorkersGiveTheEmbeddedRunsFiles() throws Exception {
    var embedded = new TestHome(outside.resolve("embedded"));
    Files.createDirectories(embedded.path(""));
    embedded.exdate("init", embedded.path("").toString());
    // Large enough for several slices and partitions.
    var brokerRows = new StringBuilder();
    var clearingRows = new StringBuilder();
    for (int row = 0; row < 200_000; row++) {
      String position = "ACCOUNT-" + row + ",ABC   210319C00011000,";
      brokerRows.append(position).append("5\n");
      clearingRows.append(position).append(row % 10_000 == 0 ? "4\n" : "5\n");
    }
    embedded.day(DAY, brokerRows.toString(), clearingRows.toString());
    RecordedHome.copy(embedded.path("input"), home.path("input"));
    home.write(
        "config/exdate.yml",
        home.read("config/exdate.yml") + "\n" + embedded.read("config/exdate.yml"));
    embedded.exdate("run");
    Launched first = worker();
    Launched second = worker();

    home.exdate("run", "--distributed");

    assertThat(home.summary(DAY, "matched")).isEqualTo("199980");
    assertThat(home.summary("2021-02-16", "adjusted_rows")).isNotEqualTo("0");
    assertThat(home.summary(DAY, "digest")).isEqualTo(embedded.summary(DAY, "digest"));
    assertThat(tables(home)).isNotEmpty().isEqualTo(tables(embedded));
    assertThat(List.of(first.said(), second.said())).allMatch(said -> said.contains(" done, "));
    assertThat(work()).isEmptyDirectory();
    home.exdate("audit", "--quarter", "2021-Q1");
    assertNowhere(PASSWORD);
    assertNowhere(AMQP.getRawUserInfo() + "@");
  }

  private static SortedMap<String, String> tables(TestHome home) throws Exception {
    SortedMap<String, String> files = RecordedHome.hashes(home.path("output"));
    files.keySet().removeIf(name -> !name.endsWith(".csv"));
    return files;
  }

  @Test
  void aPartsFailureReachesTheRunAndTheWorkerGoesOn() throws Exception {
    home.write("input/" + DAY + "/broker/book.csv", "account,symbol,quantity\nA,ABC,1\n")
        .write(
            "input/" + DAY + "/clearing/report.csv",
            "account,symbol,quantity,as_of\nA,ABC,1,2021-02-26\n");
    String embedded = home.exdate(3, "run").err();
    worker();

    assertThat(home.exdate(3, "run", "--distributed").err())
        .isEqualTo(embedded)
        .contains("report.csv", "2021-02-26");
    assertThat(home.path("output/" + DAY)).doesNotExist();

    smallDay();
    home.exdate("run", "--distributed");
    assertSmallDayCountedOnce();
  }

  @Test
  void withoutAWorkerTheRunSaysSoAndGivesUp() throws Exception {
    smallDay();
    configure(AMQP.toString(), "1s");

    assertThat(home.exdate(3, "run", "--distributed").err())
        .contains("No worker is at work: waiting up to 1s", "within 1s (workers.wait)");

    assertThat(home.path("output/" + DAY)).doesNotExist();
    assertThat(count("batch_step_execution where end_time is null")).isZero();
    GetResponse message = broker.basicGet(queue, true);
    assertThat(message.getProps().getContentType()).isEqualTo("application/json");
    assertThat(new String(message.getBody(), UTF_8))
        .matches(
            "\\{\"format\":1,\"step\":\"read-part\",\"execution\":\\d+,\"attempt\":\"2021-03-01-r1-\\d+\"}");
  }

  @Test
  void messagesOfAbandonedRunsAndOfStrangersDoNoHarm() throws Exception {
    smallDay();
    Launched abandoned = distributedRun();
    awaitWords(abandoned, "No worker is at work");
    abandoned.await(() -> broker.messageCount(queue) == 2);
    abandoned.close();
    List<byte[]> stale =
        List.of(broker.basicGet(queue, true).getBody(), broker.basicGet(queue, true).getBody());
    // The next run's parts now get the same numbers.
    home.exdate("rebuild");
    Launched run = distributedRun();
    run.await(() -> broker.messageCount(queue) == 2);
    List<byte[]> fresh =
        List.of(broker.basicGet(queue, true).getBody(), broker.basicGet(queue, true).getBody());

    var asJava = new BasicProperties.Builder().contentType("application/x-java-serialized-object");
    broker.basicPublish("", queue, asJava.build(), "no ticket".getBytes(UTF_8));
    for (byte[] ticket : stale) {
      broker.basicPublish("", queue, null, ticket);
    }
    for (byte[] ticket : fresh) {
      broker.basicPublish("", queue, null, ticket);
      broker.basicPublish("", queue, null, ticket);
    }
    Launched worker = worker();

    assertThat(run.exit()).isZero();
    assertSmallDayCountedOnce();
    assertThat(worker.said()).contains("Dropped a message", "passed over a part");
    assertThat(worker.said().lines().filter(line -> line.endsWith(" started."))).hasSize(3);
  }

  @Test
  void aWorkerInACopyOfTheHomeIsNamed() throws Exception {
    smallDay();
    worker(RecordedHome.copy(home.path(""), outside.resolve("copy")));

    assertThat(home.exdate(3, "run", "--distributed").err())
        .containsPattern("the worker \\d+@\\S+ cannot take part: it does not see the run's files");
  }

  @Test
  void aWorkerThatCannotOpenANoticesTermsDoesNotAdjustWithoutThem() throws Exception {
    var sample = new TestHome(Files.createDirectories(outside.resolve("sample")));
    sample.exdate("init", sample.path("").toString());
    RecordedHome.copy(sample.path("input"), home.path("input"));
    Launched run = launch(home, "run", "--date", "2021-02-16", "--distributed");
    awaitWords(run, "No worker is at work");

    Files.delete(RecordedHome.archivedTerms(home, "input/memos/occ-48289.txt"));
    worker();

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.said())
        .contains("cannot take part:", "the terms of input/memos/occ-48289.txt", "is missing");
  }

  @Test
  void anUnreachableBrokerIsNamedWithoutItsPassword() throws Exception {
    smallDay();
    home.exdate("run");
    String address = Relay.closedAddress();
    configure("amqp://ops:s3cret@" + address, "3m");

    for (String command : List.of("run --distributed", "worker")) {
      assertThat(home.exdate(3, command.split(" ", -1)).err())
          .contains("cannot use the message broker amqp://" + address + ": Connection refused")
          .doesNotContain("s3cret");
    }
    home.exdate("run", "--date", DAY);
    assertNowhere("s3cret");
  }
}
