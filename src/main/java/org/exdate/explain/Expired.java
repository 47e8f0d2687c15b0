package org.exdate.explain;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.match.Holding;
import org.exdate.match.Side;

/** A position outlived its expiry. */
record Expired() implements Reason {
  static void explain(Book book, LocalDate day) {
    var expired = new Expired();
    book.explainKeys(
        (leg, opposite) -> {
          LocalDate expiry = leg.series().expiry();
          return expiry != null && expiry.isBefore(day) ? expired : null;
        });
  }

  @Override
  public Cause cause() {
    return Cause.EXPIRED;
  }

  @Override
  public String explanation(Fault fault) {
    return "The contract expired on " + fault.key().series().expiry() + ".";
  }

  @Override
  public String fix(Fault fault) {
    return Stream.of(
            removal(Side.BROKER, fault.broker(), fault),
            removal(Side.CLEARING, fault.clearing(), fault))
        .collect(Collectors.joining())
        .strip();
  }

  private static String removal(Side side, List<Holding> held, Fault fault) {
    return held.isEmpty()
        ? ""
        : Words.at(side, fault)
            + "book the expiry, exercise or assignment of "
            + Words.holdings(held, false)
            + ". ";
  }
}
