package org.exdate.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.Arrays;
import org.exdate.contract.PlainBatch;
import org.exdate.contract.Roots;
import org.exdate.contract.Series;
import org.jspecify.annotations.Nullable;

/** Puts a row that came as objects, from a workbook or XML, in the form that is matched quickly. */
final class Packer {
  private final PlainBatch batch = new PlainBatch();
  private boolean fits;

  /** A batch of one, valid until the next call. Null unless it holds all of the row. */
  @Nullable PlainBatch pack(Holding holding) {
    if (holding.rows() != 1 || holding.sources().size() != 1 || !holding.filings().isEmpty()) {
      return null;
    }
    Series series = holding.key().series();
    byte[] account = holding.key().account().getBytes(UTF_8);
    batch.size = 1;
    batch.bytes = Arrays.copyOf(account, account.length + Long.BYTES);
    batch.accountEnd[0] = account.length;
    batch.root[0] = batch.roots.numberOf(series.root());
    batch.kind[0] = PlainBatch.kindOf(series);
    batch.expiry[0] = PlainBatch.epochDay(series.expiry());
    batch.currency[0] = PlainBatch.currencyCode(holding.currency());
    fits =
        account.length <= PlainBatch.LONGEST_ACCOUNT
            && new String(account, UTF_8).equals(holding.key().account())
            && batch.root[0] != Roots.UNFIT
            && (series.expiry() == null || batch.expiry[0] != PlainBatch.NO_DATE)
            && (holding.currency() == null || batch.currency[0] != PlainBatch.NO_CURRENCY)
            && holding.multipliers().size() <= 1
            && holding.prices().size() <= 1;
    batch.strike[0] = millionths(series.strike());
    batch.net[0] = millionths(holding.quantity().net());
    batch.longs[0] = millionths(holding.quantity().longs());
    batch.multiplier[0] = millionths(holding.multiplier());
    batch.price[0] = millionths(holding.price());
    batch.venue[0] = holding.venue();
    batch.file = holding.sources().get(0).file();
    batch.firstLine = holding.sources().get(0).line();
    return fits ? batch : null;
  }

  private long millionths(@Nullable BigDecimal value) {
    long packed = PlainBatch.millionths(value);
    fits &= value == null || packed != PlainBatch.NO_NUMBER;
    return packed;
  }
}
