package org.exdate.engine.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.List;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionBatch;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.Side;
import org.jspecify.annotations.Nullable;

/**
 * A row as a test hands it to the matcher.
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

  void addAsObjects(PartitionWriter writer) {
    var filed = new PositionKey(position.account(), position.series());
    var filing = new Holding.Filing(filed, position.quantity(), List.of());
    writer.add(Holding.of(position, account, isMapped() ? List.of(filing) : List.of()), watched);
  }

  /** In the packed form if it fits one, as a reader would. */
  void add(PartitionWriter writer) {
    PositionBatch plain = packed();
    if (plain != null && !isMapped()) {
      writer.add(plain, 0, watched);
    } else if (plain == null
        || !writer.addMapped(plain, 0, new PartitionWriter.Account(account), watched)) {
      addAsObjects(writer);
    }
  }

  private @Nullable PositionBatch packed() {
    PositionBatch row = new RowPacker().pack(Holding.of(position));
    if (row != null) {
      row.bytes =
          ("x," + position.account() + "," + position.source() + ",to spare").getBytes(UTF_8);
      row.accountStart[0] += 2;
      row.accountEnd[0] += 2;
    }
    return row;
  }
}
