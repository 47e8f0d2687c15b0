package org.exdate.engine.adjust;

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
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.contract.Deliverable;
import org.exdate.domain.contract.Series;
import org.exdate.domain.position.Position;
import org.exdate.domain.terms.Adjustment;
import org.exdate.domain.terms.AdjustmentStep;
import org.exdate.domain.terms.Notice;
import org.exdate.support.error.Problem;

/** Carries an option or a future from its terms date to the run's day. */
public final class ContractAdjuster {
  private final CorporateActionIndex actions;
  private final LocalDate day;
  private final Map<String, String> accounts;
  private final IdentityHashMap<Deliverable, String> deliverableTexts = new IdentityHashMap<>();
  private final Set<List<String>> reported = new HashSet<>();

  public ContractAdjuster(
      CorporateActionIndex actions, LocalDate day, Map<String, String> accounts) {
    this.actions = actions;
    this.day = day;
    this.accounts = accounts;
  }

  /** Returns why the row cannot be carried, if so; then nothing was passed on. */
  public Optional<String> adjust(Position row, RowDates dates, AdjustedRowSink out) {
    LocalDate termsDate = dates.termsDate(row);
    List<AdjustmentStep> path = actions.timeline().path(row.series(), row.venue(), termsDate, day);
    if (!path.isEmpty() && !row.venue().isStated()) {
      Optional<String> doubt = rivalMarket(row, termsDate, path.get(0));
      if (doubt.isPresent()) {
        return doubt;
      }
    }
    var adjustments = new ArrayList<Adjustment>(path.size());
    var notices = new ArrayList<String>(path.size());
    Position now = row;
    for (AdjustmentStep step : path) {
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
      step.caveat(now.series(), now.multiplier()).ifPresent(caveat -> warn(step, caveat, out));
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

  private void warn(AdjustmentStep step, String caveat, AdjustedRowSink out) {
    Notice notice = step.notice();
    if (reported.add(List.of(step.terms().root(), notice.number(), caveat))) {
      String message =
          "notice %s %s. Exdate worked out %s from the ratio; check it, and give the exchange's figures as printed_strikes or printed_sizes in YAML"
              .formatted(notice.number(), caveat, step.terms().root());
      out.problem(Problem.warning(Problem.Kind.NOTICE_REVIEW, notice.file(), 0, message));
    }
  }

  private Optional<String> rivalMarket(Position row, LocalDate termsDate, AdjustmentStep first) {
    for (AdjustmentStep step : actions.timeline().from(row.series().root())) {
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

  private Adjustment adjustment(AdjustmentStep step, Position old, Position next) {
    Deliverable deliverable = step.terms().deliverable();
    return new Adjustment(
        accounts.getOrDefault(old.account(), old.account()),
        step.notice().number(),
        step.effective(),
        old.series(),
        old.quantity().net(),
        next.series(),
        next.quantity().net(),
        AdjustmentStep.multiplierOrStandard(next.multiplier(), next.series(), next.venue()),
        deliverable == null
            ? ""
            : deliverableTexts.computeIfAbsent(deliverable, Deliverable::toString),
        old.source(),
        next.venue());
  }

  private void reportIfUnlisted(Position row, LocalDate termsDate, AdjustedRowSink out) {
    if (row.series().kind() != Series.Kind.FUTURE || row.quantity().isZero()) {
      return;
    }
    String root = row.series().root();
    for (CorporateActionIndex.Unlisted unlisted : actions.unlisted(root)) {
      Notice notice = unlisted.notice();
      if (unlisted.effective().isAfter(termsDate)
          && row.venue().admits(requireNonNull(notice.market()))
          && reported.add(List.of(root, notice.number()))) {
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
