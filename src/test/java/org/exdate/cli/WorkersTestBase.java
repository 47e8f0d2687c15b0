package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.rabbitmq.client.Channel;
import com.rabbitmq.client.ConnectionFactory;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.exdate.app.settings.Settings;
import org.exdate.store.index.Database;
import org.exdate.support.io.Home;
import org.junit.jupiter.api.BeforeEach;

/** Adds a real RabbitMQ, and workers that see the home under another path. */
abstract class WorkersTestBase extends ServersTestBase {
  static final URI AMQP = URI.create(setting("AMQP", "amqp://guest:guest@127.0.0.1:5672"));
  static final String SETTINGS = "config/exdate.yml";

  String queue;
  Channel broker;
  TestHome mounted;

  @BeforeEach
  void findQueue() throws Exception {
    configure(AMQP.toString(), "3m");
    mounted = new TestHome(Files.createSymbolicLink(outside.resolve("mount"), home.path("")));
    var folder = new Home(home.path(""));
    try (var opened = Database.onServer(folder, Settings.load(folder).database().orElseThrow())) {
      queue = "exdate." + opened.identity();
    }
    var client = new ConnectionFactory();
    client.setUri(AMQP);
    broker = kept(client.newConnection()).createChannel();
    atTheEnd(() -> broker.queueDelete(queue));
  }

  void configure(String amqp, String wait) {
    home.write(
        SETTINGS, databaseSettings() + "workers: {amqp: '" + amqp + "', wait: " + wait + "}");
  }

  /** Three broker rows and two of the clearer's: one position agrees, and one is 10 apart. */
  void smallDay() {
    home.day(DAY, "A,ABC,60\nA,ABC,40\nA,XYZ,5\n", "A,ABC,90\nA,XYZ,5\n");
  }

  void assertSmallDayCountedOnce() {
    assertThat(home.rows(DAY, "exceptions.csv", "symbol", "broker_quantity", "difference"))
        .containsExactly("ABC,100,10");
    assertThat(home.summary(DAY, "broker_rows")).isEqualTo("3");
    assertThat(home.summary(DAY, "matched")).isEqualTo("1");
    assertThat(
            sql.queryForList(
                "select write_count from batch_step_execution where step_name in ('read', 'match')"
                    + " and job_execution_id = (select max(job_execution_id) from batch_job_execution)",
                Long.class))
        .containsExactly(5L, 5L);
  }

  Launched worker() throws IOException, InterruptedException {
    return worker(mounted);
  }

  Launched worker(TestHome in) throws IOException, InterruptedException {
    Launched worker = launch(in, "worker", "--threads", "1");
    awaitWords(worker, "Worker ready");
    return worker;
  }

  Launched distributedRun() throws IOException {
    return launch(home, "run", "--date", DAY, "--distributed");
  }

  static void awaitWords(Launched process, String words) throws IOException, InterruptedException {
    process.await(() -> process.said().contains(words));
  }

  Path work() {
    return home.path("data/work");
  }
}
