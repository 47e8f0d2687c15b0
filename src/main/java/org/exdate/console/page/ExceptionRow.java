package org.exdate.console.page;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import org.exdate.app.browse.BreakOrder;
import org.exdate.console.view.Show;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.ReviewState;
import org.exdate.domain.breaks.TrackedBreak;
import org.jspecify.annotations.Nullable;

/**
 * A row of the list of exceptions, in the words that it shows. A template is slow to work so many
 * out.
 */
public record ExceptionRow(
    String id,
    String link,
    String contract,
    String flag,
    String account,
    String cause,
    String broker,
    String clearing,
    String difference,
    String exposure,
    String currency,
    int age,
    String status,
    ReviewState said) {

  private static final Show SHOW = new Show();

  /** The style is its CSS classes. A {@code wide} column is left out on a phone. */
  public record Heading(String heading, @Nullable BreakOrder order, String style) {}

  static final List<Heading> HEADINGS =
      List.of(
          new Heading("Contract", BreakOrder.CONTRACT, ""),
          new Heading("Account", BreakOrder.ACCOUNT, "wide"),
          new Heading("Cause", BreakOrder.CAUSE, "wide"),
          new Heading("Broker", null, "num wide"),
          new Heading("Clearer", null, "num wide"),
          new Heading("Difference", BreakOrder.DIFFERENCE, "num wide"),
          new Heading("Exposure", BreakOrder.EXPOSURE, "num"),
          new Heading("Age", BreakOrder.AGE, "num wide"),
          new Heading("Status", BreakOrder.STATUS, "wide"),
          new Heading("Owner", BreakOrder.OWNER, "wide"),
          new Heading("Note", null, "wide"));

  static ExceptionRow of(BreakView row, LocalDate day) {
    TrackedBreak tracked = row.tracked();
    Break found = tracked.found();
    return new ExceptionRow(
        tracked.id(),
        "/days/" + day + "/exceptions/" + tracked.id(),
        found.key().series().toString(),
        tracked.carried() ? "CARRIED" : tracked.firstSeen().equals(day) ? "NEW" : "",
        found.key().account(),
        SHOW.cause(found.cause()),
        SHOW.quantity(found.brokerQuantity()),
        SHOW.quantity(found.clearingQuantity()),
        SHOW.signed(found.difference()),
        SHOW.money(found.exposure()),
        found.exposure() == null ? "" : requireNonNullElse(found.currency(), ""),
        row.age(),
        SHOW.words(row.handling().status()),
        row.handling());
  }
}
