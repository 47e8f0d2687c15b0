package org.exdate.app.settings;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.store.home.Login;
import org.exdate.support.error.WrongUseException;
import org.exdate.support.yaml.Secret;
import org.exdate.support.yaml.YamlValue;
import org.jspecify.annotations.Nullable;

/** How a distributed run reaches its workers. */
public final class WorkerSettings {
  static final WorkerSettings DEFAULT = new WorkerSettings(null, Duration.ofMinutes(10));

  private static final String EXPECTED =
      "expected a RabbitMQ address, such as amqp://user:password@localhost:5672";
  private static final int LAST_PORT = 65_535;

  // "amqps://ops:secret@mq1:5671/books". The login runs to the last "@", whatever it holds.
  private static final Pattern URL =
      Pattern.compile(
          "amqp(?<tls>s)?://(?:(?<login>.*)@)?(?<host>[\\w.-]+|\\[[\\p{XDigit}:.]+])"
              + "(?::(?<port>\\d{1,5}))?(?:/(?<virtual>[^/?]+)?)?");

  private final @Nullable YamlValue amqp;
  private final Duration longestWait;

  private WorkerSettings(@Nullable YamlValue amqp, Duration longestWait) {
    this.amqp = amqp;
    this.longestWait = longestWait;
  }

  /** A broker's address. Its text form has no login. */
  public record Address(boolean tls, String host, int port, String virtualHost, Login login) {
    @Override
    public String toString() {
      return (tls ? "amqps://" : "amqp://")
          + host
          + ":"
          + port
          + (virtualHost.equals("/") ? "" : "/" + virtualHost);
    }
  }

  static WorkerSettings from(YamlValue yaml) {
    yaml.only("amqp", "wait");
    YamlValue amqp = yaml.find("amqp").orElse(null);
    if (amqp != null && !amqp.text().startsWith("amqp") && !amqp.text().startsWith("${")) {
      throw amqp.wrong(EXPECTED);
    }
    return new WorkerSettings(
        amqp, yaml.find("wait").map(YamlValue::duration).orElse(DEFAULT.longestWait));
  }

  /** How long a run waits while no worker is at work. */
  public Duration longestWait() {
    return longestWait;
  }

  public Address address(Map<String, String> environment) {
    if (amqp == null) {
      throw new WrongUseException(
          Settings.NAME + ": workers.amqp is not set, and workers need it; " + EXPECTED);
    }
    Matcher parts = URL.matcher(new Secret(amqp).reveal(environment));
    if (!parts.matches()) {
      throw amqp.wrong(EXPECTED);
    }
    boolean tls = parts.group("tls") != null;
    int port =
        Optional.ofNullable(parts.group("port")).map(Integer::parseInt).orElse(tls ? 5671 : 5672);
    if (port < 1 || port > LAST_PORT) {
      throw amqp.wrong("the port is not a number from 1 to " + LAST_PORT);
    }
    return new Address(
        tls,
        parts.group("host"),
        port,
        Optional.ofNullable(parts.group("virtual")).map(Login::decode).orElse("/"),
        Login.inAddress(parts.group("login")));
  }
}
