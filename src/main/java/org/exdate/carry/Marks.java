package org.exdate.carry;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.exdate.explain.Break;

/** The marks of a day's breaks. Only their fingerprints, which take long to make, are kept. */
final class Marks extends AbstractList<Mark> implements RandomAccess {
  private final List<Break> breaks;
  private final long[] keys;
  private final long[] brokerKeys;

  Marks(List<Break> breaks) {
    this.breaks = breaks;
    keys = new long[breaks.size()];
    brokerKeys = new long[keys.length];
    for (int i = 0; i < keys.length; i++) {
      Mark mark = Mark.of(breaks.get(i));
      keys[i] = mark.key();
      brokerKeys[i] = mark.brokerKey();
    }
  }

  @Override
  public Mark get(int index) {
    Break found = breaks.get(index);
    return new Mark(keys[index], brokerKeys[index], found.cause(), found.difference(), false);
  }

  @Override
  public int size() {
    return keys.length;
  }
}
