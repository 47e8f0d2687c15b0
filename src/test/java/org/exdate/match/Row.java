package org.exdate.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.exdate.contract.PlainRow;
import org.exdate.contract.Position;
import org.exdate.contract.PositionKey;
import org.exdate.contract.Quantity;
import org.exdate.contract.Series;
import org.jspecify.annotations.Nullable;

/**
 * A row as a test hands it to a shuffle.
 *
 * @param account the one that it is matched under
 */
record Row(Side side, Position position, String account, boolean watched) {
  static final LocalDate DAY = LocalDate.of(2030, 3, 15);

  PositionKey key() {
    return new PositionKey(account, position.series());
  }

  boolean isMapped() {
    return !account.equals(position.account());
  }

  void addExactly(ShuffleWriter writer) {
    var filed = new PositionKey(position.account(), position.series());
    var filing = new Holding.Filing(filed, position.quantity(), List.of());
    writer.add(Holding.of(position, account, isMapped() ? List.of(filing) : List.of()), watched);
  }

  /** In the packed form if it fits one, as a reader would. */
  void add(ShuffleWriter writer) {
    PlainRow plain = packed();
    if (plain == null) {
      addExactly(writer);
    } else if (isMapped()) {
      writer.add(plain, account.getBytes(UTF_8), watched);
    } else {
      writer.add(plain, watched);
    }
  }

  private @Nullable PlainRow packed() {
    Series series = position.series();
    Quantity quantity = position.quantity();
    if (Stream.of(
            series.strike(),
            quantity.net(),
            quantity.longs(),
            position.multiplier(),
            position.price())
        .anyMatch(value -> value != null && Millionths.of(value) == PlainRow.NO_NUMBER)) {
      return null;
    }
    var row = new PlainRow();
    row.bytes = ("x," + position.account() + "," + position.source()).getBytes(UTF_8);
    row.accountStart = 2;
    row.accountLength = position.account().getBytes(UTF_8).length;
    row.root = series.root();
    row.expiry = series.expiry() == null ? PlainRow.NO_DATE : (int) series.expiry().toEpochDay();
    row.putCall = series.putCall();
    row.strike = Millionths.of(series.strike());
    row.net = Millionths.of(quantity.net());
    row.longs = Millionths.of(quantity.longs());
    row.multiplier = Millionths.of(position.multiplier());
    row.price = Millionths.of(position.price());
    row.currency = position.currency();
    row.venue = position.venue();
    row.file = position.source().file();
    row.line = position.source().line();
    return row;
  }
}
