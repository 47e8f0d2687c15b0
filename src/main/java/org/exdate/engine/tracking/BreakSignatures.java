package org.exdate.engine.tracking;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.exdate.domain.breaks.Break;

/** The signatures of a day's breaks. Only their fingerprints, which take long to make, are kept. */
final class BreakSignatures extends AbstractList<BreakSignature> implements RandomAccess {
  private final List<Break> breaks;
  private final long[] keys;
  private final long[] brokerKeys;

  BreakSignatures(List<Break> breaks) {
    this.breaks = breaks;
    keys = new long[breaks.size()];
    brokerKeys = new long[keys.length];
    for (int i = 0; i < keys.length; i++) {
      BreakSignature signature = BreakSignature.of(breaks.get(i));
      keys[i] = signature.key();
      brokerKeys[i] = signature.brokerKey();
    }
  }

  @Override
  public BreakSignature get(int index) {
    Break found = breaks.get(index);
    return new BreakSignature(
        found.key(),
        keys[index],
        brokerKeys[index],
        found.cause(),
        found.difference(),
        found.extent(),
        false);
  }

  @Override
  public int size() {
    return keys.length;
  }
}
