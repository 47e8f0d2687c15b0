package org.exdate.explain;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.exdate.contract.Decimals;
import org.exdate.contract.Quantity;
import org.exdate.match.Holding;
import org.exdate.match.Side;
import org.exdate.problem.Source;

/** The phrases that explanations and fixes share. */
final class Words {
  private static final int MOST_NAMED = 5;

  private Words() {}

  static String whoHoldsWhat(Fault fault) {
    boolean sized = fault.multipliersDiffer();
    String broker = holdings(fault.broker(), sized);
    String clearing = holdings(fault.clearing(), sized);
    String account = fault.key().account();
    String brokerAccount =
        fault.broker().isEmpty() ? account : fault.broker().get(0).key().account();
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
    return fault.broker().isEmpty()
        ? opening + " clearer holds " + clearing + " and the broker holds none."
        : opening + " broker holds " + broker + " and the clearer holds " + clearing + ".";
  }

  /** {@code long 10 ABC 2030-03-15 C 70}, or {@code none}. */
  static String holdings(List<Holding> side, boolean withMultiplier) {
    return side.isEmpty()
        ? "none"
        : some(
            side,
            side.size(),
            " plus ",
            holding ->
                amount(holding.quantity())
                    + " "
                    + holding.key().series()
                    + (withMultiplier ? multipliers(holding) : ""));
  }

  static String rebookAtBroker(Fault fault) {
    return at(Side.BROKER, fault)
        + replace(fault.broker(), fault.clearing(), fault.multipliersDiffer());
  }

  /** For a fault whose arithmetic does not tell which side is wrong. */
  static String rebookAtEither(Fault fault, String evidence) {
    return rebookAtBroker(fault) + ifBrokerIsRight(evidence, "make the opposite change");
  }

  static String ifBrokerIsRight(String evidence, String action) {
    return ". If " + evidence + " the broker to be right, have the clearer " + action + " instead.";
  }

  static String rebookAtClearer(Fault fault) {
    return at(Side.CLEARING, fault)
        + replace(fault.clearing(), fault.broker(), fault.multipliersDiffer());
  }

  /** How an instruction starts: the side, and the account as that side knows it. */
  static String at(Side side, Fault fault) {
    List<String> accounts =
        side == Side.CLEARING || fault.broker().isEmpty()
            ? List.of(fault.key().account())
            : ownAccounts(fault.broker());
    return "At the "
        + party(side)
        + ", "
        + (accounts.equals(List.of(""))
            ? ""
            : "in " + some(accounts, accounts.size(), " or ", Words::account) + ", ");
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
            + some(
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
    List<Source> sources =
        side.stream().flatMap(holding -> holding.sources().stream()).sorted().distinct().toList();
    long unlisted =
        side.stream().mapToLong(holding -> holding.rows() - holding.sources().size()).sum();
    return some(sources, sources.size() + unlisted, "; ", Source::toString);
  }

  static String account(String name) {
    return name.isEmpty() ? "the unnamed account" : "account " + name;
  }

  static String party(Side side) {
    return side == Side.BROKER ? "broker" : "clearer";
  }

  static String signed(BigDecimal change) {
    return (change.signum() > 0 ? "+" : "") + Decimals.text(change);
  }

  private static String replace(List<Holding> wrong, List<Holding> right, boolean sized) {
    if (wrong.isEmpty()) {
      return "book " + holdings(right, sized);
    }
    return right.isEmpty()
        ? "remove " + holdings(wrong, sized)
        : "replace " + holdings(wrong, sized) + " with " + holdings(right, sized);
  }

  private static String amount(Quantity quantity) {
    BigDecimal longs = quantity.longs();
    BigDecimal shorts = quantity.shorts();
    if (longs != null && shorts != null && longs.signum() != 0 && shorts.signum() != 0) {
      return "long " + Decimals.text(longs) + " and short " + Decimals.text(shorts);
    }
    return (quantity.net().signum() < 0 ? "short " : "long ") + Decimals.text(quantity.net().abs());
  }

  private static String multipliers(Holding holding) {
    List<BigDecimal> stated = holding.multipliers();
    return stated.isEmpty()
        ? ""
        : " (multiplier " + some(stated, stated.size(), " and ", Decimals::text) + ")";
  }

  private static List<String> ownAccounts(List<Holding> broker) {
    List<Holding.Filing> filings = filings(broker);
    return filings.isEmpty()
        ? List.of(broker.get(0).key().account())
        : filings.stream().map(filing -> filing.key().account()).distinct().sorted().toList();
  }

  private static List<Holding.Filing> filings(List<Holding> broker) {
    return broker.size() == 1
        ? broker.get(0).filings()
        : broker.stream().flatMap(holding -> holding.filings().stream()).toList();
  }

  /** The first few of a total, and how many more there are. */
  private static <T> String some(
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
