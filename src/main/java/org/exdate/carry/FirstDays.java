package org.exdate.carry;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import org.exdate.adjust.Timeline;
import org.exdate.contract.PositionKey;

/** Since when a break has been open on a key, by an earlier result. */
final class FirstDays {
  /** A break has the clearer's key and the broker's. */
  private static final int SIDES = 2;

  private final LocalDate[] firstSeen;
  private final KeyIndex moved;
  private final KeyIndex leftBehind;

  FirstDays(Timeline timeline, Snapshot earlier, LocalDate day) {
    firstSeen = new LocalDate[earlier.breaks().size()];
    long[] movedKeys = new long[SIDES * firstSeen.length];
    long[] oldKeys = new long[movedKeys.length];
    for (int i = 0; i < firstSeen.length; i++) {
      OpenBreak open = earlier.breaks().get(i);
      Forecast forecast = Forecast.of(timeline, open, earlier.date(), day);
      firstSeen[i] = open.firstSeen();
      enter(forecast.moved(), movedKeys, i);
      enter(forecast.unmoved(), oldKeys, i);
    }
    moved = new KeyIndex(movedKeys.length, row -> movedKeys[row]);
    leftBehind = new KeyIndex(oldKeys.length, row -> oldKeys[row]);
  }

  /** A break that an adjustment brings to the key counts before one that it takes away. */
  Optional<LocalDate> of(PositionKey key) {
    long print = Mark.print(key, "");
    return earliest(moved, print).or(() -> earliest(leftBehind, print));
  }

  private Optional<LocalDate> earliest(KeyIndex index, long key) {
    return index
        .rowsWith(key)
        .mapToObj(row -> firstSeen[row / SIDES])
        .min(Comparator.naturalOrder());
  }

  private static void enter(Mark mark, long[] keys, int index) {
    keys[SIDES * index] = mark.key();
    keys[SIDES * index + 1] = mark.brokerKey();
  }
}
