package org.exdate.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.List;
import org.exdate.contract.PlainRow;
import org.exdate.contract.Position;
import org.exdate.contract.PositionKey;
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

  void addAsObjects(ShuffleWriter writer) {
    var filed = new PositionKey(position.account(), position.series());
    var filing = new Holding.Filing(filed, position.quantity(), List.of());
    writer.add(Holding.of(position, account, isMapped() ? List.of(filing) : List.of()), watched);
  }

  /** In the packed form if it fits one, as a reader would. */
  void add(ShuffleWriter writer) {
    PlainRow plain = packed();
    if (plain == null || !UTF_8.newEncoder().canEncode(account)) {
      addAsObjects(writer);
    } else if (isMapped()) {
      writer.add(plain, account.getBytes(UTF_8), watched);
    } else {
      writer.add(plain, watched);
    }
  }

  private @Nullable PlainRow packed() {
    PlainRow row = new Packer().pack(Holding.of(position));
    if (row != null) {
      row.bytes = ("x," + position.account() + "," + position.source()).getBytes(UTF_8);
      row.accountStart = 2;
    }
    return row;
  }
}
