package org.exdate.store.home;

import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.support.yaml.Secret;
import org.exdate.support.yaml.YamlValue;

/** A database server, in place of the embedded H2. */
public final class DatabaseSettings {
  private static final String SCHEME = "jdbc:postgresql:";
  private static final String EXPECTED =
      "expected a PostgreSQL address, such as jdbc:postgresql://localhost/exdate";
  private static final String HOST = "(?:[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::\\d{1,5})?";

  // "//ops:secret@db1:5432,db2/exdate?sslmode=require", after the scheme
  private static final Pattern URL =
      Pattern.compile(
          "(?://(?:(?<login>[^/?]*)@)?(?<hosts>"
              + HOST
              + "(?:,"
              + HOST
              + ")*)/)?(?<database>[^/?@:;=&]*)(?:\\?(?<options>.*))?");

  private final YamlValue yaml;

  private DatabaseSettings(YamlValue yaml) {
    this.yaml = yaml;
  }

  /**
   * An address taken apart, since drivers and pools quote the URL in their errors and logs.
   *
   * @param url hosts and database only
   * @param properties for the driver: all the rest, the password too
   */
  public record Address(String url, Properties properties) {
    @Override
    public String toString() {
      return url;
    }
  }

  public static Optional<DatabaseSettings> from(YamlValue yaml) {
    yaml.only("url", "user", "password");
    if (yaml.entries().isEmpty()) {
      return Optional.empty();
    }
    yaml.entries().values().forEach(YamlValue::text);
    YamlValue url = yaml.require("url");
    if (!url.text().startsWith(SCHEME) && !url.text().startsWith("${")) {
      throw url.wrong(EXPECTED);
    }
    return Optional.of(new DatabaseSettings(yaml));
  }

  /** The keys {@code user} and {@code password} win over what the URL says. */
  public Address address(Map<String, String> environment) {
    YamlValue written = yaml.require("url");
    String url = new Secret(written).reveal(environment);
    Matcher parts = URL.matcher(url.substring(Math.min(url.length(), SCHEME.length())));
    if (!url.startsWith(SCHEME) || !parts.matches()) {
      throw written.wrong(EXPECTED);
    }
    var properties = new Properties();
    Login login = Login.inAddress(parts.group("login"));
    Optional.ofNullable(login.user()).ifPresent(user -> properties.put("user", user));
    Optional.ofNullable(login.password()).ifPresent(word -> properties.put("password", word));
    for (String option : Optional.ofNullable(parts.group("options")).orElse("").split("&", -1)) {
      if (!option.isEmpty()) {
        String[] pair = option.split("=", 2);
        if (!pair[0].matches("\\w+")) {
          throw written.wrong(EXPECTED);
        }
        // The driver's own rule for a URL: "+" is a space.
        properties.put(pair[0], pair.length == 2 ? Login.decode(pair[1].replace('+', ' ')) : "");
      }
    }
    for (String key : new String[] {"user", "password"}) {
      yaml.find(key).ifPresent(value -> properties.put(key, new Secret(value).reveal(environment)));
    }
    String hosts = Optional.ofNullable(parts.group("hosts")).orElse("localhost");
    return new Address(SCHEME + "//" + hosts + "/" + parts.group("database"), properties);
  }
}
