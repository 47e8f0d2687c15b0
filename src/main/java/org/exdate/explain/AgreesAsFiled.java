package org.exdate.explain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.exdate.contract.PositionKey;
import org.exdate.contract.Quantity;
import org.exdate.contract.Series;
import org.exdate.match.Holding;
import org.exdate.match.Side;

/** This run applied a notice that keeps the root, but the two files agreed without it. */
record AgreesAsFiled(Route route) implements ByNotice {
  static List<Link> links(Replay replay, Routes routes, Book book) {
    return replay.links(Side.CLEARING, routes::from, Route::keepsRoot, AgreesAsFiled::new).stream()
        .filter(link -> filesAgree(link, book))
        .toList();
  }

  private static boolean filesAgree(Link link, Book book) {
    Holding broker = link.holdings(Side.BROKER).get(0);
    Map<Series, Quantity> filed = new HashMap<>();
    for (Holding.Filing filing : broker.filings()) {
      if (filing.notices().containsAll(link.reason().notices())) {
        filed.merge(filing.key().series(), filing.quantity(), Quantity::plus);
      }
    }
    return !filed.isEmpty()
        && filed.entrySet().stream()
            .allMatch(
                entry -> {
                  Leg clearing =
                      book.find(
                          Side.CLEARING, new PositionKey(broker.key().account(), entry.getKey()));
                  return clearing == null
                      ? entry.getValue().isZero()
                      : clearing.quantity().agreesWith(entry.getValue());
                });
  }

  @Override
  public Cause cause() {
    return Cause.AGREES_AS_FILED;
  }

  @Override
  public String explanation(Fault fault) {
    return "The two files agreed until Exdate applied "
        + route
        + " to the broker's: either the broker had adjusted already, or the clearer has not.";
  }

  @Override
  public String fix(Fault fault) {
    return "If the broker's file was adjusted already, book nothing: give the file its date (as_of) and run the day again. Otherwise: "
        + Words.rebookAtClearer(fault)
        + ".";
  }
}
