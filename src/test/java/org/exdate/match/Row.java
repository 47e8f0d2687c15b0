package org.exdate.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.List;
import org.exdate.contract.PlainBatch;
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
    PlainBatch plain = packed();
    if (plain != null && !isMapped()) {
      writer.add(plain, 0, watched);
    } else if (plain == null
        || !writer.addMapped(plain, 0, new ShuffleWriter.Account(account), watched)) {
      addAsObjects(writer);
    }
  }

  private @Nullable PlainBatch packed() {
    PlainBatch row = new Packer().pack(Holding.of(position));
    if (row != null) {
      row.bytes =
          ("x," + position.account() + "," + position.source() + ",to spare").getBytes(UTF_8);
      row.accountStart[0] += 2;
      row.accountEnd[0] += 2;
    }
    return row;
  }
}
