package org.exdate.reconcile;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.exdate.adjust.Adjustment;
import org.exdate.adjust.Notice;
import org.exdate.adjust.Step;
import org.exdate.contract.Decimals;
import org.exdate.contract.Deliverable;
import org.exdate.contract.Position;
import org.exdate.contract.Series;
import org.exdate.contract.Venue;
import org.exdate.problem.Problem;

/** Carries an option or a future from its terms date to the run's day. */
final class ContractRoll {
  private final Events events;
  private final LocalDate day;
  private final Map<String, String> accounts;
  private final IdentityHashMap<Deliverable, String> deliverableTexts = new IdentityHashMap<>();
  private final Set<List<String>> unlistedReported = new HashSet<>();

  ContractRoll(Events events, LocalDate day, Map<String, String> accounts) {
    this.events = events;
    this.day = day;
    this.accounts = accounts;
  }

  /** Returns why the row cannot be carried, if so; then nothing was passed on. */
  Optional<String> roll(Position row, RowDates dates, Rolled out) {
    LocalDate termsDate = dates.termsDate(row);
    List<Step> path = events.timeline().path(row.series(), row.venue(), termsDate, day);
    if (!path.isEmpty() && row.venue() == Venue.UNKNOWN) {
      Optional<String> doubt = rivalMarket(row, termsDate, path.get(0));
      if (doubt.isPresent()) {
        return doubt;
      }
    }
    var adjustments = new ArrayList<Adjustment>(path.size());
    var notices = new ArrayList<String>(path.size());
    Position now = row;
    for (Step step : path) {
      Position next = step.applyTo(now);
      BigDecimal strike = next.series().strike();
      if (strike != null
          && strike.signum() <= 0
          && strike.compareTo(requireNonNull(now.series().strike())) != 0) {
        return Optional.of(
            "notice "
                + step.notice().number()
                + " would take the strike of "
                + now.series()
                + " to "
                + Decimals.text(strike));
      }
      adjustments.add(adjustment(step, now, next));
      notices.add(step.notice().number());
      now = next;
    }
    adjustments.forEach(out::adjusted);
    if (dates.expiredSinceFiling(now)) {
      out.expired(now);
    } else {
      reportIfUnlisted(row, termsDate, out);
      out.held(row, now, notices);
    }
    return Optional.empty();
  }

  private Optional<String> rivalMarket(Position row, LocalDate termsDate, Step first) {
    for (Step step : events.timeline().from(row.series().root())) {
      if (step.market() != first.market()
          && step.effective().isAfter(termsDate)
          && !step.effective().isAfter(day)
          && step.touches(row.series(), row.venue())) {
        return Optional.of(
            "notices "
                + first.notice().number()
                + " ("
                + first.market()
                + ") and "
                + step.notice().number()
                + " ("
                + step.market()
                + ") both name "
                + row.series().root()
                + ", and the row has no market; give it a market column, or its source a market");
      }
    }
    return Optional.empty();
  }

  private Adjustment adjustment(Step step, Position old, Position next) {
    Deliverable deliverable = step.terms().deliverable();
    return new Adjustment(
        accounts.getOrDefault(old.account(), old.account()),
        step.notice().number(),
        step.effective(),
        old.series(),
        old.quantity().net(),
        next.series(),
        next.quantity().net(),
        Step.multiplierOrStandard(next.multiplier(), next.series(), next.venue()),
        deliverable == null
            ? ""
            : deliverableTexts.computeIfAbsent(deliverable, Deliverable::toString),
        old.source());
  }

  private void reportIfUnlisted(Position row, LocalDate termsDate, Rolled out) {
    if (row.series().kind() != Series.Kind.FUTURE || row.quantity().isZero()) {
      return;
    }
    String root = row.series().root();
    for (Events.Unlisted unlisted : events.unlisted(root)) {
      Notice notice = unlisted.notice();
      if (unlisted.effective().isAfter(termsDate)
          && row.venue().admits(requireNonNull(notice.market()))
          && unlistedReported.add(List.of(root, notice.number()))) {
        String message =
            "notice "
                + notice.number()
                + " adjusts all futures on "
                + unlisted.ticker()
                + " but does not list "
                + root
                + ", held at "
                + row.source()
                + "; it was left as it is. Confirm its new symbol, and add it to the notice as YAML";
        out.problem(new Problem(Problem.Kind.NOTICE_REVIEW, notice.file(), 0, message, true));
      }
    }
  }
}
