package org.exdate.explain;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import org.exdate.contract.Decimals;
import org.exdate.match.Holding;
import org.exdate.match.Side;

/** The net agrees; long and short do not. */
record GrossDiffers() implements Reason {
  static void explain(Book book) {
    book.explainPairs(
        new GrossDiffers(),
        (broker, clearing) ->
            broker.quantity().net().compareTo(clearing.quantity().net()) == 0
                && !broker.quantity().agreesWith(clearing.quantity()));
  }

  @Override
  public Cause cause() {
    return Cause.GROSS_DIFFERS;
  }

  @Override
  public String explanation(Fault fault) {
    return "The net agrees at "
        + Decimals.text(Fault.net(fault.clearing()))
        + ", but the "
        + Words.party(heavier(fault))
        + " has "
        + excess(fault)
        + " more on both the long and the short side.";
  }

  @Override
  public String fix(Fault fault) {
    return Words.at(heavier(fault), fault)
        + "close out "
        + excess(fault)
        + " long against "
        + excess(fault)
        + " short of "
        + fault.key().series()
        + ", unless both are meant to stay open.";
  }

  private static Side heavier(Fault fault) {
    return longs(fault.broker()).compareTo(longs(fault.clearing())) > 0
        ? Side.BROKER
        : Side.CLEARING;
  }

  private static String excess(Fault fault) {
    return Decimals.text(longs(fault.broker()).subtract(longs(fault.clearing())).abs());
  }

  private static BigDecimal longs(List<Holding> side) {
    return side.isEmpty() ? BigDecimal.ZERO : requireNonNull(side.get(0).quantity().longs());
  }
}
