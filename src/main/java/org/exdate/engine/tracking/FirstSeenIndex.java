package org.exdate.engine.tracking;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.terms.Timeline;

/** Since when a break has been open on a key, according to an earlier run. */
final class FirstSeenIndex {
  /** A break has the clearer's key and the broker's. */
  private static final int SIDES = 2;

  private final LocalDate[] firstSeen;
  private final KeyIndex moved;
  private final KeyIndex leftBehind;

  FirstSeenIndex(Timeline timeline, RunBreaks earlier, LocalDate day) {
    firstSeen = new LocalDate[earlier.breaks().size()];
    long[] movedKeys = new long[SIDES * firstSeen.length];
    long[] oldKeys = new long[movedKeys.length];
    for (int i = 0; i < firstSeen.length; i++) {
      OpenBreak open = earlier.breaks().get(i);
      ProjectedBreak projected = ProjectedBreak.of(timeline, open, earlier.date(), day);
      firstSeen[i] = open.firstSeen();
      enter(projected.moved(), movedKeys, i);
      enter(projected.unmoved(), oldKeys, i);
    }
    moved = new KeyIndex(movedKeys.length, row -> movedKeys[row]);
    leftBehind = new KeyIndex(oldKeys.length, row -> oldKeys[row]);
  }

  /**
   * A break that an adjustment moved to the key is preferred to one that had the key before the
   * adjustment.
   */
  Optional<LocalDate> of(PositionKey key) {
    long fingerprint = BreakSignature.fingerprint(key, "");
    return earliest(moved, fingerprint).or(() -> earliest(leftBehind, fingerprint));
  }

  private Optional<LocalDate> earliest(KeyIndex index, long key) {
    return index
        .rowsWith(key)
        .mapToObj(row -> firstSeen[row / SIDES])
        .min(Comparator.naturalOrder());
  }

  private static void enter(BreakSignature signature, long[] keys, int index) {
    keys[SIDES * index] = signature.key();
    keys[SIDES * index + 1] = signature.brokerKey();
  }
}
