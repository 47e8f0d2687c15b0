package org.exdate.app.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import org.exdate.store.home.DatabaseSettings;
import org.exdate.store.home.Login;
import org.exdate.support.error.WrongUseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServerAddressesTest {
  private static final Map<String, String> ENVIRONMENT = Map.of("WORD", "s3cret/+@:%");

  private static Settings settings(String yaml) {
    return new Settings(yaml.getBytes(UTF_8));
  }

  private static DatabaseSettings.Address database(String keys) {
    return settings("database: {" + keys + "}").database().orElseThrow().address(ENVIRONMENT);
  }

  private static WorkerSettings.Address broker(String url) {
    return settings("workers: {amqp: '" + url + "'}").workers().address(ENVIRONMENT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "//db/books?user=ops&password=s3cret%26 //db/books s3cret&",
        "//ops:s3cret@@db:6432/books //db:6432/books s3cret@",
        "//db1:5432,[::1]/books?password=a@b/c&user=ops //db1:5432,[::1]/books a@b/c",
        "books?user=ops&password=s3cret //localhost/books s3cret"
      })
  void theLoginLeavesTheDatabasesUrl(String written, String url, String password) {
    DatabaseSettings.Address address = database("url: 'jdbc:postgresql:" + written + "'");

    assertThat(address).hasToString("jdbc:postgresql:" + url);
    assertThat(address.properties()).isEqualTo(Map.of("user", "ops", "password", password));
  }

  @Test
  void theKeysWinOverTheUrlAndOtherOptionsStay() {
    DatabaseSettings.Address address =
        database(
            "url: 'jdbc:postgresql://db/books?password=old&sslmode=require', password: '${WORD}'");

    assertThat(address.properties())
        .isEqualTo(Map.of("password", "s3cret/+@:%", "sslmode", "require"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jdbc:postgresql://ops:s3cret/books",
        "jdbc:postgresql://ops:s3c/ret@db/books",
        "jdbc:postgresql://db/books;password=s3cret",
        "postgres://ops:s3cret@db/books",
        "${WORD}"
      })
  void aWrongDatabaseUrlIsNotQuoted(String url) {
    assertThatThrownBy(() -> database("url: '" + url + "'"))
        .isInstanceOf(WrongUseException.class)
        .hasMessage(
            "config/exdate.yml:1: database.url: expected a PostgreSQL address, such as jdbc:postgresql://localhost/exdate");
  }

  @Test
  void aBrokersPasswordMayHoldAnyCharacter() {
    WorkerSettings.Address address = broker("amqps://ops:${WORD}@mq/desk%2F7");

    assertThat(address)
        .isEqualTo(
            new WorkerSettings.Address(true, "mq", 5671, "desk/7", new Login("ops", "s3cret/+@:%")))
        .hasToString("amqps://mq:5671/desk/7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"amqp://mq", "amqp://mq:5672/", "amqp://mq/%2F"})
  void aBrokerHasDefaults(String url) {
    assertThat(broker(url))
        .isEqualTo(new WorkerSettings.Address(false, "mq", 5672, "/", new Login(null, null)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"amqp://ops:s3cret", "ops:s3cret@mq", "amqp://mq/?password=s3cret"})
  void aWrongBrokerUrlIsNotQuoted(String url) {
    assertThatThrownBy(() -> broker(url))
        .isInstanceOf(WrongUseException.class)
        .hasMessageStartingWith("config/exdate.yml:1: workers.amqp: expected a RabbitMQ address")
        .hasMessageNotContaining("s3cret");
  }

  @Test
  void aRunWaitsTenMinutesUnlessToldOtherwise() {
    assertThat(settings("").workers().longestWait()).isEqualTo(Duration.ofMinutes(10));
    assertThat(settings("workers: {wait: 90s}").workers().longestWait()).hasSeconds(90);
  }
}
