package org.exdate.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.exdate.match.Side;

/** The same position, in another account. */
record WrongAccount() implements Reason {
  /**
   * Where more accounts than this have the same amount of one series unmatched, no pairing is
   * sought.
   */
  private static final int MOST_CANDIDATES = 16;

  static List<Link> links(Book book) {
    var reason = new WrongAccount();
    var links = new ArrayList<Link>();
    Comparator<Leg> samePosition =
        Comparator.comparing(Leg::series).thenComparing(leg -> leg.quantity().net());
    Sorted.forEachGroup(
        book.broken().filter(leg -> leg.opposite() == null),
        samePosition,
        alike -> {
          for (Leg broker : alike.size() <= MOST_CANDIDATES ? alike : List.<Leg>of()) {
            alike.stream()
                .filter(
                    other ->
                        broker.side() == Side.BROKER
                            && other.side() == Side.CLEARING
                            && broker.isSameAmountAs(other))
                .forEach(clearing -> links.add(Link.of(reason, broker, clearing)));
          }
        });
    return links;
  }

  @Override
  public Cause cause() {
    return Cause.WRONG_ACCOUNT;
  }

  @Override
  public String explanation(Fault fault) {
    return "The position is the same, in different accounts.";
  }

  @Override
  public String fix(Fault fault) {
    return Words.at(Side.BROKER, fault)
        + "move "
        + Words.holdings(fault.broker(), false)
        + " to "
        + Words.account(fault.key().account())
        + "; if the two are one account, map it under accounts in the settings.";
  }
}
