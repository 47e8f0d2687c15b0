package org.exdate.app.settings;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.position.Tolerances;
import org.exdate.support.yaml.YamlValue;

/** Reads {@code tolerances: {price: 1%, shares: 0.001}}. */
final class ToleranceSettings {
  // "1%", "0.25 %" or "0.05"
  private static final Pattern LIMIT =
      Pattern.compile("(\\d{1,12}(?:\\.\\d{1,12})?|\\.\\d{1,12}) ?(%?)");

  private ToleranceSettings() {}

  static Tolerances from(YamlValue yaml) {
    yaml.only("price", "shares");
    return new Tolerances(
        yaml.find("price").map(ToleranceSettings::price).orElse(null),
        yaml.find("shares").map(ToleranceSettings::shares).orElse(BigDecimal.ZERO));
  }

  private static Tolerances.PriceLimit price(YamlValue yaml) {
    Matcher limit = LIMIT.matcher(yaml.text());
    if (!limit.matches()) {
      throw yaml.wrong("expected a percentage such as 1%, or an amount such as 0.05");
    }
    return new Tolerances.PriceLimit(
        Decimals.canonical(new BigDecimal(limit.group(1))), !limit.group(2).isEmpty());
  }

  private static BigDecimal shares(YamlValue yaml) {
    Matcher limit = LIMIT.matcher(yaml.text());
    if (!limit.matches() || !limit.group(2).isEmpty()) {
      throw yaml.wrong("expected a number of shares such as 0.001");
    }
    return new BigDecimal(limit.group(1));
  }
}
