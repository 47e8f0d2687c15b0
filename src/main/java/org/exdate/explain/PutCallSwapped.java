package org.exdate.explain;

import java.util.ArrayList;
import java.util.List;
import org.exdate.contract.PositionKey;
import org.exdate.contract.PutCall;
import org.exdate.contract.Series;
import org.exdate.match.Side;

/** The same position, as a put on one side and a call on the other. */
record PutCallSwapped() implements Reason {
  static List<Link> links(Book book) {
    var reason = new PutCallSwapped();
    var links = new ArrayList<Link>();
    book.open(Side.BROKER)
        .forEach(
            broker -> {
              Series series = broker.series();
              PutCall putCall = series.putCall();
              if (putCall != null && !broker.agrees()) {
                var swapped =
                    new Series(series.root(), series.expiry(), putCall.opposite(), series.strike());
                Leg clearing =
                    book.find(Side.CLEARING, new PositionKey(broker.key().account(), swapped));
                if (clearing != null
                    && clearing.isOpen()
                    && !clearing.agrees()
                    && broker.isSameAmountAs(clearing)) {
                  links.add(Link.of(reason, broker, clearing));
                }
              }
            });
    return links;
  }

  @Override
  public Cause cause() {
    return Cause.PUT_CALL_SWAPPED;
  }

  @Override
  public String explanation(Fault fault) {
    return "The position is the same, with put and call swapped.";
  }

  @Override
  public String fix(Fault fault) {
    return Words.rebookAtEither(fault, "the trades show");
  }
}
