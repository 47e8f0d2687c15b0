package org.exdate.engine.explain.proof;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Booking;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.position.Holding;
import org.exdate.domain.position.Quantity;
import org.exdate.domain.position.Side;

/**
 * The ways to bring one side of a break to the other. Each works out its rows, and writes its
 * sentence from them. Where the account to book in is not known, the sentence stands alone.
 */
public record Rebooking(DiagnosedPositions positions, OwnAccounts ownAccounts) {
  private static final BigDecimal MINUS_ONE = BigDecimal.ONE.negate();

  /** Takes off what a side holds, and puts on what the other does. */
  public Fix replaceAt(Side side) {
    List<Booking> held = rows(side, positions.of(side));
    List<Booking> right = rows(side, positions.of(side.other()));
    boolean sizes = positions.multipliersDiffer();
    String action;
    if (held.isEmpty()) {
      action = "book " + ExplanationText.bookings(right, sizes);
    } else if (right.isEmpty()) {
      action = "remove " + ExplanationText.bookings(held, sizes);
    } else {
      action =
          "replace "
              + ExplanationText.bookings(held, sizes)
              + " with "
              + ExplanationText.bookings(right, sizes);
    }
    List<Booking> rows = change(held, right);
    List<String> accounts = accounts(side);
    return new Fix(
        at(accounts, side) + action, accounts.size() > 1 ? shared(rows) : in(accounts, rows));
  }

  /** Books the clearer's quantity less the broker's, where both are of one contract. */
  public Fix difference() {
    Booking row =
        change(rows(Side.BROKER, positions.broker()), rows(Side.BROKER, positions.clearing()))
            .get(0);
    List<String> accounts = accounts(Side.BROKER);
    return new Fix(
        at(accounts, Side.BROKER)
            + "book "
            + ExplanationText.signed(row.quantity().net())
            + " "
            + row.series(),
        in(accounts, List.of(row)));
  }

  /** Lowers long and short by the same count. */
  public Fix closeOut(Side side, BigDecimal count) {
    Booking row = rows(side, positions.of(side)).get(0).of(Quantity.ofGross(count, count));
    String text = Decimals.text(row.quantity().longs());
    List<String> accounts = accounts(side);
    return new Fix(
        at(accounts, side)
            + "close out "
            + text
            + " long against "
            + text
            + " short of "
            + row.series(),
        in(accounts, List.of(reversed(row))));
  }

  /** Moves the broker's position to the account in which the clearer has it. */
  public Fix move() {
    Booking held = rows(Side.BROKER, positions.broker()).get(0);
    List<String> from = accounts(Side.BROKER);
    List<String> to = ownAccounts.leadingTo(positions.key().account());
    List<Booking> out =
        from.size() > 1 ? shared(List.of(reversed(held))) : in(from, List.of(reversed(held)));
    List<Booking> into = in(to, List.of(held));
    return new Fix(
        at(from, Side.BROKER)
            + "move "
            + ExplanationText.bookings(List.of(held), false)
            + " to "
            + ExplanationText.oneOf(orClearers(to)),
        out.isEmpty() || into.isEmpty()
            ? List.of()
            : Stream.concat(out.stream(), into.stream()).toList());
  }

  /** How an instruction starts: the side, and the account as that side knows it. */
  public String at(Side side) {
    return at(accounts(side), side);
  }

  private String at(List<String> accounts, Side side) {
    List<String> named = orClearers(accounts);
    return "At the "
        + ExplanationText.party(side)
        + ", "
        + (named.equals(List.of("")) ? "" : "in " + ExplanationText.oneOf(named) + ", ");
  }

  private List<String> orClearers(List<String> accounts) {
    return accounts.isEmpty() ? List.of(positions.key().account()) : accounts;
  }

  private List<String> accounts(Side side) {
    if (side == Side.CLEARING) {
      return List.of(positions.key().account());
    }
    return positions.broker().isEmpty()
        ? ownAccounts.leadingTo(positions.key().account())
        : OwnAccounts.of(positions.broker());
  }

  private static List<Booking> in(List<String> accounts, List<Booking> rows) {
    if (accounts.size() != 1) {
      return List.of();
    }
    var placed = new ArrayList<>(rows);
    placed.replaceAll(row -> row.in(accounts.get(0)));
    return Collections.unmodifiableList(placed);
  }

  /**
   * The rows for each of the broker's accounts that make up one holding, in proportion to its part;
   * none if that would split a contract or a share.
   */
  private List<Booking> shared(List<Booking> rows) {
    Holding whole = positions.broker().get(0);
    BigDecimal total = whole.quantity().net();
    if (positions.broker().size() > 1
        || total.signum() == 0
        || rows.stream().anyMatch(row -> row.quantity().isTwoSided())) {
      return List.of();
    }
    var shared = new ArrayList<Booking>();
    for (Map.Entry<String, BigDecimal> part : OwnAccounts.parts(whole).entrySet()) {
      for (Booking row : rows) {
        BigDecimal scaled = row.quantity().net().multiply(part.getValue());
        BigDecimal count =
            scaled.divide(total, Math.max(0, part.getValue().scale()), RoundingMode.DOWN);
        if (count.multiply(total).compareTo(scaled) != 0) {
          return List.of();
        }
        if (count.signum() != 0) {
          shared.add(row.in(part.getKey()).of(Quantity.ofNet(count)));
        }
      }
    }
    return List.copyOf(shared);
  }

  /** From what is held to what is right, with one row for each contract. */
  private static List<Booking> change(List<Booking> held, List<Booking> right) {
    var rows = new ArrayList<Booking>(held.size() + right.size());
    held.forEach(row -> rows.add(reversed(row)));
    for (Booking row : right) {
      int same = 0;
      while (same < held.size() && !isOneContract(held.get(same), row)) {
        same++;
      }
      if (same == held.size()) {
        rows.add(row);
      } else {
        rows.set(same, rows.get(same).of(rows.get(same).quantity().plus(row.quantity())));
      }
    }
    return rows;
  }

  private static boolean isOneContract(Booking one, Booking other) {
    return one.series().equals(other.series())
        && (one.multiplier() == null
            || other.multiplier() == null
            || one.multiplier().compareTo(other.multiplier()) == 0);
  }

  private static List<Booking> rows(Side side, List<Holding> holdings) {
    var rows = new ArrayList<Booking>(holdings.size());
    for (Holding holding : holdings) {
      rows.add(
          new Booking(
              side,
              holding.key().account(),
              holding.key().series(),
              holding.key().placement().market(),
              holding.currency() != null
                  ? holding.currency()
                  : holding.key().placement().currency(),
              holding.multiplier(),
              holding.quantity()));
    }
    return rows;
  }

  private static Booking reversed(Booking row) {
    return row.of(row.quantity().times(MINUS_ONE));
  }
}
