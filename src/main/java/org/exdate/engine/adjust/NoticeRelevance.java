package org.exdate.engine.adjust;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.exdate.domain.calendar.BusinessCalendar;
import org.exdate.domain.contract.Market;
import org.exdate.domain.result.HeldRoot;
import org.exdate.domain.terms.ClassTerms;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;
import org.exdate.domain.terms.ShareTerms;
import org.exdate.engine.work.RunSettings;
import org.exdate.support.error.Problem;

/** Which notices matter to one day's book. */
public final class NoticeRelevance {
  private static final int LOOK_AHEAD_BUSINESS_DAYS = 5;

  private final Map<String, List<HeldRoot>> byRoot = new HashMap<>();
  private final List<HeldRoot> held;
  private final LocalDate day;
  private final LocalDate horizon;
  private final BusinessCalendar calendar;
  private final int explainWithin;

  public NoticeRelevance(List<HeldRoot> held, LocalDate day, RunSettings settings) {
    this.held = held;
    this.day = day;
    calendar = settings.calendars().home();
    explainWithin = settings.explainWithin();
    horizon = calendar.plus(day, LOOK_AHEAD_BUSINESS_DAYS);
    for (HeldRoot one : held) {
      index(one.root(), one);
      String ticker = CorporateActionIndex.tickerOfFuture(one.root());
      if (!ticker.equals(one.root())) {
        index(ticker, one);
      }
    }
  }

  private void index(String name, HeldRoot one) {
    byRoot.computeIfAbsent(name, root -> new ArrayList<>()).add(one);
  }

  /** Whether the day's result could be different without this notice. */
  public boolean bearsOnTheDay(Notice notice) {
    if (notice.status() != NoticeStatus.READY) {
      return blocks(notice);
    }
    Stream<String> newRoots =
        Stream.concat(
            notice.classes().stream().map(ClassTerms::newRoot),
            notice.shares().stream().map(ShareTerms::newTicker));
    return holdings(notice, Stream.concat(oldRoots(notice), newRoots)).findAny().isPresent()
        && notice.effectiveDates().stream().anyMatch(date -> !date.isAfter(day));
  }

  /**
   * Whether it takes effect within the next five business days, on a root that the broker holds.
   */
  public boolean isComing(Notice notice) {
    Notice.ReviewReasons review = notice.doubt();
    boolean live = notice.status() == NoticeStatus.READY || review != null;
    return live
        && !heldRoots(notice).isEmpty()
        && (review == null ? notice.effectiveDates() : review.dates())
            .stream().anyMatch(date -> date.isAfter(day) && !date.isAfter(horizon));
  }

  /** The broker's roots that it names. */
  public List<String> heldRoots(Notice notice) {
    return holdings(notice, oldRoots(notice))
        .filter(HeldRoot::atBroker)
        .map(HeldRoot::root)
        .distinct()
        .sorted()
        .toList();
  }

  /**
   * One for each notice under review. Those that may touch a held contract make the run incomplete.
   */
  public List<Problem> problems(List<Notice> notices) {
    var problems = new ArrayList<Problem>();
    for (Notice notice : notices) {
      Notice.ReviewReasons review = notice.doubt();
      if (review != null) {
        boolean blocks = blocks(notice);
        String effect =
            blocks
                ? ". It was not applied, and may touch a held contract"
                : ". It was not applied, and touches nothing held on this day";
        problems.add(
            new Problem(
                Problem.Kind.NOTICE_REVIEW,
                notice.file(),
                review.line(),
                String.join("; ", review.brief()) + effect,
                blocks));
      } else if (notice.status() == NoticeStatus.ANTICIPATED) {
        overdue(notice).ifPresent(problems::add);
      } else if (notice.status() == NoticeStatus.READY) {
        heldElsewhere(notice).ifPresent(problems::add);
      }
    }
    return problems;
  }

  /**
   * Warns where a notice would have adjusted a root but for its market. Roots do collide, but the
   * market of the notice or of the rows may also be wrong.
   */
  private Optional<Problem> heldElsewhere(Notice notice) {
    var roots = new TreeSet<String>();
    for (ClassTerms terms : notice.classes()) {
      LocalDate effective = requireNonNull(terms.effective());
      List<HeldRoot> holdings = byRoot.getOrDefault(terms.root(), List.of());
      if (!effective.isAfter(day) && holdings.stream().noneMatch(one -> admits(one, notice))) {
        holdings.stream()
            .filter(one -> one.root().equals(terms.root()))
            .filter(one -> effective.equals(day) || effective.isAfter(one.termsDate()))
            .forEach(
                one ->
                    roots.add(
                        one.root()
                            + (one.venue().isStated()
                                ? " on " + one.venue().name()
                                : " in another market's currency")));
      }
    }
    return roots.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Problem.warning(
                Problem.Kind.NOTICE_REVIEW,
                notice.file(),
                0,
                "notice %s is for %s, but the book holds only %s, which stayed as filed. If that is the same contract, correct the market or currency of its rows"
                    .formatted(notice.number(), notice.market(), String.join(" and ", roots))));
  }

  /** Warns of a notice that gave its date but left its terms to one that has not come. */
  private Optional<Problem> overdue(Notice notice) {
    List<String> roots = heldRoots(notice);
    return notice.effectiveDates().stream()
        .filter(date -> !roots.isEmpty() && !date.isAfter(day))
        .filter(date -> date.isAfter(calendar.plus(day, -explainWithin - 1)))
        .findFirst()
        .map(
            date ->
                Problem.warning(
                    Problem.Kind.NOTICE_REVIEW,
                    notice.file(),
                    0,
                    "notice "
                        + notice.number()
                        + " was to take effect on "
                        + date
                        + ", but its final terms are not in input/memos/, so "
                        + String.join(", ", roots)
                        + " stayed as filed"));
  }

  private boolean blocks(Notice notice) {
    Notice.ReviewReasons review = notice.doubt();
    if (review == null || review.stray()) {
      return false;
    }
    Stream<HeldRoot> reached =
        review.roots().isEmpty()
            ? held.stream().filter(one -> admits(one, notice))
            : holdings(notice, oldRoots(notice));
    // A broker may be late, so a notice still matters for as long as it could explain a break.
    return reached
        .map(HeldRoot::termsDate)
        .min(Comparator.naturalOrder())
        .map(termsDate -> calendar.plus(termsDate, -explainWithin))
        .filter(since -> review.mayTakeEffect(since, day))
        .isPresent();
  }

  private Stream<HeldRoot> holdings(Notice notice, Stream<String> roots) {
    return roots
        .flatMap(root -> byRoot.getOrDefault(root, List.of()).stream())
        .filter(one -> admits(one, notice));
  }

  private static boolean admits(HeldRoot held, Notice notice) {
    Market market = notice.market();
    return market == null || held.venue().admits(market);
  }

  private static Stream<String> oldRoots(Notice notice) {
    var roots = new ArrayList<>(notice.unlistedFutures());
    notice.classes().forEach(terms -> roots.add(terms.root()));
    notice.shares().forEach(terms -> roots.add(terms.ticker()));
    Optional.ofNullable(notice.doubt()).ifPresent(review -> roots.addAll(review.roots()));
    return roots.stream();
  }
}
