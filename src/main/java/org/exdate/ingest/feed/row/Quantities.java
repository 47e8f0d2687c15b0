package org.exdate.ingest.feed.row;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.position.Quantity;
import org.exdate.ingest.feed.cell.BadValueException;
import org.exdate.ingest.feed.cell.Column;
import org.exdate.ingest.feed.cell.RawRow;
import org.exdate.ingest.feed.cell.SideWords;

/** A row's quantity, from a signed count, a count and a side, or long and short. */
final class Quantities {
  private Quantities() {}

  /**
   * @param changes whether long and short are signed changes; in a position, a minus before the
   *     short count only repeats that it is short
   */
  static Quantity of(RawRow row, RowBuilder builder, boolean changes) {
    BigDecimal net = builder.number(row, Column.QUANTITY);
    BigDecimal longs = builder.number(row, Column.LONG);
    BigDecimal shorts = builder.number(row, Column.SHORT);
    net = net == null ? null : signed(row, net);
    if (longs == null && shorts == null) {
      if (net == null && !row.text(Column.QUANTITY).isEmpty()) {
        throw new BadValueException(Column.QUANTITY, row.text(Column.QUANTITY), "is not a number");
      }
      return Quantity.ofNet(RowBuilder.required(Column.QUANTITY, net));
    }
    longs = requireNonNullElse(longs, BigDecimal.ZERO);
    shorts = requireNonNullElse(shorts, BigDecimal.ZERO);
    if (longs.signum() < 0 && !changes) {
      throw new BadValueException(Column.LONG, row.text(Column.LONG), "is negative");
    }
    Quantity gross = Quantity.ofGross(longs, changes ? shorts : shorts.abs());
    if (net != null && net.compareTo(gross.net()) != 0) {
      throw new BadValueException(
          Column.QUANTITY,
          row.text(Column.QUANTITY),
          "is not long minus short, " + Decimals.text(gross.net()));
    }
    return gross;
  }

  private static BigDecimal signed(RawRow row, BigDecimal count) {
    String side = row.text(Column.SIDE);
    Integer sign = SideWords.sign(side);
    if (sign == null && count.signum() != 0) {
      throw new BadValueException(Column.SIDE, side, "is neither long nor short");
    }
    if (sign != null && sign > 0 && count.signum() < 0) {
      throw new BadValueException(
          Column.SIDE, side, "contradicts the quantity " + Decimals.text(count));
    }
    return sign != null && sign < 0 ? count.abs().negate() : count;
  }
}
