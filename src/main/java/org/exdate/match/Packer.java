package org.exdate.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import org.exdate.contract.PlainRow;
import org.exdate.contract.Series;
import org.jspecify.annotations.Nullable;

/** Puts a row that came as objects, from a workbook or XML, in the form that is matched quickly. */
final class Packer {
  private final PlainRow row = new PlainRow();
  private boolean fits;

  /** Null unless a plain row holds all of it. The row is valid until the next call. */
  @Nullable PlainRow pack(Holding holding) {
    if (holding.rows() != 1 || holding.sources().size() != 1 || !holding.filings().isEmpty()) {
      return null;
    }
    Series series = holding.key().series();
    long expiry = series.expiry() == null ? PlainRow.NO_DATE : series.expiry().toEpochDay();
    String account = holding.key().account();
    row.bytes = account.getBytes(UTF_8);
    row.accountLength = row.bytes.length;
    fits =
        (series.expiry() == null || Math.abs(expiry) <= Integer.MAX_VALUE)
            && holding.multipliers().size() <= 1
            && holding.prices().size() <= 1
            && row.account().equals(account);
    row.root = series.root();
    row.expiry = (int) expiry;
    row.putCall = series.putCall();
    row.strike = millionths(series.strike());
    row.net = millionths(holding.quantity().net());
    row.longs = millionths(holding.quantity().longs());
    row.multiplier = millionths(holding.multiplier());
    row.price = millionths(holding.price());
    row.currency = holding.currency();
    row.venue = holding.venue();
    row.file = holding.sources().get(0).file();
    row.line = holding.sources().get(0).line();
    return fits ? row : null;
  }

  private long millionths(@Nullable BigDecimal value) {
    long packed = Millionths.of(value);
    fits &= value == null || packed != PlainRow.NO_NUMBER;
    return packed;
  }
}
