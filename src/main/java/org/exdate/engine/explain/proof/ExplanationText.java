package org.exdate.engine.explain.proof;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.exdate.domain.breaks.Booking;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.position.Side;
import org.exdate.support.error.SourceLine;

/** The phrases that explanations and fixes share. */
public final class ExplanationText {
  private static final int MOST_NAMED = 5;

  private ExplanationText() {}

  static String whoHoldsWhat(DiagnosedPositions diagnosed) {
    boolean withMultiplier = diagnosed.multipliersDiffer();
    String broker = holdings(diagnosed.broker(), withMultiplier);
    String clearing = holdings(diagnosed.clearing(), withMultiplier);
    String account = diagnosed.key().account();
    String brokerAccount =
        diagnosed.broker().isEmpty() ? account : diagnosed.broker().get(0).key().account();
    if (!brokerAccount.equals(account)) {
      return "The broker holds "
          + broker
          + " in "
          + account(brokerAccount)
          + " and the clearer holds "
          + clearing
          + " in "
          + account(account)
          + ".";
    }
    String opening = account.isEmpty() ? "The" : "In account " + account + " the";
    return diagnosed.broker().isEmpty()
        ? opening + " clearer holds " + clearing + " and the broker holds none."
        : opening + " broker holds " + broker + " and the clearer holds " + clearing + ".";
  }

  /** {@code long 10 ABC 2030-03-15 C 70}, or {@code none}. */
  public static String holdings(List<Holding> side, boolean withMultiplier) {
    return side.isEmpty()
        ? "none"
        : listFirst(
            side,
            side.size(),
            " plus ",
            holding ->
                amount(holding.quantity())
                    + " "
                    + holding.key().series()
                    + (withMultiplier ? multipliers(holding.multipliers()) : ""));
  }

  /** The same words for bookings, each taken as a holding. */
  static String bookings(List<Booking> rows, boolean withMultiplier) {
    return listFirst(
        rows,
        rows.size(),
        " plus ",
        row ->
            amount(row.quantity())
                + " "
                + row.series()
                + (withMultiplier ? multipliers(Holding.listOf(row.multiplier())) : ""));
  }

  /** {@code account A or account B}. */
  static String oneOf(List<String> accounts) {
    return listFirst(accounts, accounts.size(), " or ", ExplanationText::account);
  }

  /**
   * A sentence on the rows that this run adjusted, as the broker's file has them; empty if there
   * are none.
   */
  static String asFiled(List<Holding> broker) {
    if (filings(broker).isEmpty()) {
      return "";
    }
    List<Holding.Filing> adjusted =
        filings(broker).stream()
            .filter(filing -> !filing.notices().isEmpty())
            .sorted(Comparator.comparing(Holding.Filing::key))
            .toList();
    return adjusted.isEmpty()
        ? ""
        : " Before adjustment, the broker's file has "
            + listFirst(
                adjusted,
                adjusted.size(),
                " plus ",
                filing -> amount(filing.quantity()) + " " + filing.key().series())
            + ".";
  }

  static String sources(List<Holding> side) {
    if (side.size() == 1 && side.get(0).rows() == 1 && side.get(0).sources().size() == 1) {
      return side.get(0).sources().get(0).toString();
    }
    List<SourceLine> sources =
        side.stream().flatMap(holding -> holding.sources().stream()).sorted().distinct().toList();
    long unlisted =
        side.stream().mapToLong(holding -> holding.rows() - holding.sources().size()).sum();
    return listFirst(sources, sources.size() + unlisted, "; ", SourceLine::toString);
  }

  public static String account(String name) {
    return name.isEmpty() ? "the unnamed account" : "account " + name;
  }

  public static String party(Side side) {
    return side == Side.BROKER ? "broker" : "clearer";
  }

  public static String signed(BigDecimal change) {
    return (change.signum() > 0 ? "+" : "") + Decimals.text(change);
  }

  private static String amount(Quantity quantity) {
    if (quantity.isTwoSided()) {
      return "long "
          + Decimals.text(quantity.longs())
          + " and short "
          + Decimals.text(quantity.shorts());
    }
    return (quantity.net().signum() < 0 ? "short " : "long ") + Decimals.text(quantity.net().abs());
  }

  private static String multipliers(List<BigDecimal> stated) {
    return stated.isEmpty()
        ? ""
        : " (multiplier " + listFirst(stated, stated.size(), " and ", Decimals::text) + ")";
  }

  private static List<Holding.Filing> filings(List<Holding> broker) {
    return broker.size() == 1
        ? broker.get(0).filings()
        : broker.stream().flatMap(holding -> holding.filings().stream()).toList();
  }

  /** Lists the first few items, and says how many more there are. */
  private static <T> String listFirst(
      List<T> items, long total, String separator, Function<T, String> text) {
    if (total == 1 && items.size() == 1) {
      return text.apply(items.get(0));
    }
    int named = Math.min(items.size(), MOST_NAMED);
    var joined = new StringJoiner(separator);
    items.subList(0, named).forEach(item -> joined.add(text.apply(item)));
    return total > named ? joined + " and " + (total - named) + " more" : joined.toString();
  }
}
