package org.exdate.engine.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.Arrays;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.PositionBatch;
import org.exdate.domain.position.RootDictionary;
import org.jspecify.annotations.Nullable;

/** Puts a row that came as objects, from a workbook or XML, in the form that is matched quickly. */
final class RowPacker {
  private final PositionBatch batch = new PositionBatch();
  private boolean fits;

  /** A batch of one, valid until the next call. Null unless it holds all of the row. */
  @Nullable PositionBatch pack(Holding holding) {
    if (holding.rows() != 1
        || holding.sources().size() != 1
        || !holding.filings().isEmpty()
        || holding.stalePrice()) {
      return null;
    }
    Series series = holding.key().series();
    byte[] account = holding.key().account().getBytes(UTF_8);
    batch.size = 1;
    batch.bytes = Arrays.copyOf(account, account.length + Long.BYTES);
    batch.accountEnd[0] = account.length;
    batch.root[0] = batch.roots.numberOf(series.root());
    batch.kind[0] = PositionBatch.kindOf(series);
    batch.expiry[0] = PositionBatch.epochDay(series.expiry());
    batch.marks[0] = PositionBatch.marksOf(series);
    batch.currency[0] = PositionBatch.currencyCode(holding.currency());
    fits =
        account.length <= PositionBatch.LONGEST_ACCOUNT
            && new String(account, UTF_8).equals(holding.key().account())
            && batch.root[0] != RootDictionary.UNFIT
            && (series.expiry() == null || batch.expiry[0] != PositionBatch.NO_DATE)
            && (holding.currency() == null || batch.currency[0] != PositionBatch.NO_CURRENCY)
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
    long packed = PositionBatch.millionths(value);
    fits &= value == null || packed != PositionBatch.NO_NUMBER;
    return packed;
  }
}
