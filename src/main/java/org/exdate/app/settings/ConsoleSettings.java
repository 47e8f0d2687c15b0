package org.exdate.app.settings;

import java.util.Optional;
import org.exdate.support.yaml.YamlValue;

/**
 * How the console is served.
 *
 * @param uploadMegabytes the size of the largest file that it takes
 */
public record ConsoleSettings(Optional<Tls> tls, int uploadMegabytes) {
  static final ConsoleSettings DEFAULT = new ConsoleSettings(Optional.empty(), 200);

  /** Two PEM files, each named from the home or by a whole path. */
  public record Tls(String certificate, String key) {}

  static ConsoleSettings from(YamlValue yaml) {
    yaml.only("tls", "upload-mb");
    return new ConsoleSettings(
        yaml.find("tls")
            .map(tls -> tls.only("certificate", "key"))
            .map(tls -> new Tls(tls.require("certificate").text(), tls.require("key").text())),
        yaml.find("upload-mb")
            .map(value -> value.integer(1, 2000))
            .orElse(DEFAULT.uploadMegabytes));
  }
}
