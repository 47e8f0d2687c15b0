package org.exdate.explain;

import org.exdate.match.Pair;

/** Both sides state a multiplier, and they differ. */
record MultiplierDiffers() implements Reason {
  static void explain(Book book) {
    book.explainPairs(
        new MultiplierDiffers(),
        (broker, clearing) -> new Pair(broker, clearing).multipliersDiffer());
  }

  @Override
  public Cause cause() {
    return Cause.MULTIPLIER_DIFFERS;
  }

  @Override
  public String explanation(Fault fault) {
    boolean sameCount = fault.difference().signum() == 0;
    return sameCount
        ? "The counts agree, but the multipliers differ."
        : "The multipliers differ, and so do the counts.";
  }

  @Override
  public String fix(Fault fault) {
    return Words.rebookAtEither(fault, "the contract's terms show");
  }
}
