package org.exdate.explain;

import org.exdate.contract.Quantity;

/** The same position, long on one side and short on the other. */
record SideReversed() implements Reason {
  static void explain(Book book) {
    book.explainPairs(
        new SideReversed(),
        (broker, clearing) -> reversed(broker.quantity()).agreesWith(clearing.quantity()));
  }

  private static Quantity reversed(Quantity quantity) {
    return new Quantity(quantity.net().negate(), quantity.shorts());
  }

  @Override
  public Cause cause() {
    return Cause.SIDE_REVERSED;
  }

  @Override
  public String explanation(Fault fault) {
    return "The amounts are the same, with long and short reversed.";
  }

  @Override
  public String fix(Fault fault) {
    return Words.rebookAtBroker(fault)
        + ", a change of "
        + Words.signed(fault.difference().negate())
        + Words.ifBrokerIsRight("the trades show", "make the opposite change");
  }
}
