package org.exdate.support.yaml;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A setting that may name environment variables as <code>${NAME}</code>. It never prints its value.
 */
public final class Secret {
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(\\w+)}");

  private final YamlValue written;

  public Secret(YamlValue written) {
    written.text();
    this.written = written;
  }

  /** Looks the variables up only now, so that a command which needs no secret works without it. */
  public String reveal(Map<String, String> environment) {
    return VARIABLE
        .matcher(written.text())
        .replaceAll(
            variable -> {
              String value = environment.get(variable.group(1));
              if (value == null) {
                throw written.wrong(
                    "the environment variable " + variable.group(1) + " is not set");
              }
              return Matcher.quoteReplacement(value);
            });
  }

  @Override
  public String toString() {
    return "(secret)";
  }
}
