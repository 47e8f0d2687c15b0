package org.exdate.domain.terms;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.regex.Pattern;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.PutCall;
import org.jspecify.annotations.Nullable;

/**
 * Cash that a notice prints for one option series, to make up for the rounding of its size.
 *
 * @param strike before the adjustment
 * @param version before the adjustment, if the notice gives it
 * @param amount for one contract, as printed
 */
public record Equalisation(
    int year,
    int month,
    PutCall putCall,
    BigDecimal strike,
    @Nullable Integer version,
    BigDecimal amount) {
  public Equalisation {
    strike = Decimals.canonical(strike);
    amount = Decimals.canonical(amount);
  }

  public YearMonth expiry() {
    return YearMonth.of(year, month);
  }

  /** {@code 2026-06 C 32}, or with a version {@code 2026-06 C 32 v1}. */
  public String series() {
    return expiry()
        + " "
        + putCall.letter()
        + " "
        + Decimals.text(strike)
        + (version == null ? "" : " v" + version);
  }

  /** Reads what {@link #series} writes. */
  public static Equalisation parse(String series, BigDecimal amount) {
    var parts =
        Pattern.compile("(\\d{4})-(0[1-9]|1[0-2]) ([CP]) (\\d{0,15}\\.?\\d{1,20})(?: v(\\d{1,2}))?")
            .matcher(series);
    if (!parts.matches()) {
      throw new IllegalArgumentException("\"" + series + "\" is not like 2026-06 C 32");
    }
    return new Equalisation(
        Integer.parseInt(parts.group(1)),
        Integer.parseInt(parts.group(2)),
        parts.group(3).equals("C") ? PutCall.CALL : PutCall.PUT,
        new BigDecimal(parts.group(4)),
        parts.group(5) == null ? null : Integer.valueOf(parts.group(5)),
        amount);
  }
}
