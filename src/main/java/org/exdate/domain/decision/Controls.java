package org.exdate.domain.decision;

import org.exdate.support.yaml.YamlValue;

/** The {@code controls} of the settings. */
public record Controls(boolean fourEyes) {
  public static final Controls NONE = new Controls(false);

  public static Controls from(YamlValue yaml) {
    return new Controls(
        yaml.only("four-eyes").find("four-eyes").map(YamlValue::bool).orElse(false));
  }
}
