package org.exdate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands say when the servers are not set, or not there. */
class ServerlessTest {
  private TestHome home;

  @BeforeEach
  void makeHome(@TempDir Path root) {
    home = new TestHome(root).day("2021-03-01", "A,ABC,100\n", "A,ABC,90\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"worker", "run --distributed"})
  void workersNeedBothSettings(String command) throws IOException {
    assertThat(home.exdate(2, command.split(" ", -1)).err())
        .contains("config/exdate.yml: database.url is not set");

    home.write(
        "config/exdate.yml",
        "database: {url: 'jdbc:postgresql://" + Relay.closedAddress() + "/books'}");
    assertThat(home.exdate(2, command.split(" ", -1)).err())
        .contains("config/exdate.yml: workers.amqp is not set");
  }

  @Test
  void threadsAreBounded() {
    assertThat(home.exdate(2, "worker", "--threads", "0").err())
        .contains("--threads takes a number from 1 to 256");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "url: 'jdbc:postgresql://SERVER/books', user: ops, password: s3cret",
        "url: 'jdbc:postgresql://SERVER/books?user=ops&password=s3cret'",
        "url: 'jdbc:postgresql://ops:s3cret@SERVER/books'"
      })
  void anUnreachableDatabaseIsNamedWithoutItsPassword(String keys) throws IOException {
    String server = Relay.closedAddress();
    home.write(
        "config/exdate.yml",
        "database: {%s}\nworkers: {amqp: 'amqp://ops:s3cret@SERVER'}"
            .formatted(keys)
            .replace("SERVER", server));

    for (String command : new String[] {"run", "run --distributed", "rebuild", "worker"}) {
      assertThat(home.exdate(3, command.split(" ", -1)).err())
          .contains(
              "cannot connect to the database jdbc:postgresql://"
                  + server
                  + "/books: Connection refused; check that PostgreSQL is running")
          .doesNotContain("s3cret");
    }
    assertThat(home.read("data/exdate.log"))
        .contains("Connection refused")
        .doesNotContain("s3cret");
    assertThat(home.path("output")).doesNotExist();
    assertThat(home.path("data/exdate.mv.db")).doesNotExist();
  }
}
