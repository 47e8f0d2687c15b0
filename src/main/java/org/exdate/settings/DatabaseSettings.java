package org.exdate.settings;

import java.util.Optional;
import org.exdate.yaml.Secret;
import org.exdate.yaml.YamlValue;
import org.jspecify.annotations.Nullable;

/** A database server, in place of the embedded H2. */
public record DatabaseSettings(Secret url, @Nullable Secret user, @Nullable Secret password) {
  static Optional<DatabaseSettings> from(YamlValue yaml) {
    yaml.only("url", "user", "password");
    if (yaml.entries().isEmpty()) {
      return Optional.empty();
    }
    YamlValue url = yaml.require("url");
    if (!url.text().startsWith("jdbc:postgresql:") && !url.text().startsWith("${")) {
      throw url.wrong("expected a PostgreSQL address, such as jdbc:postgresql://localhost/exdate");
    }
    return Optional.of(
        new DatabaseSettings(
            new Secret(url),
            yaml.find("user").map(Secret::new).orElse(null),
            yaml.find("password").map(Secret::new).orElse(null)));
  }
}
