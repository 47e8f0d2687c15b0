package org.exdate.engine;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.calendar.BusinessCalendar;
import org.exdate.domain.marketdata.Dividend;
import org.exdate.domain.marketdata.Order;
import org.exdate.domain.position.Position;
import org.exdate.domain.position.PositionKey;
import org.exdate.domain.position.PositionPair;
import org.exdate.domain.position.PositionSink;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.FileRole;
import org.exdate.domain.result.HeldRoot;
import org.exdate.domain.result.ReadSummary;
import org.exdate.domain.result.Valuation;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.Timeline;
import org.exdate.engine.adjust.BrokerRouter;
import org.exdate.engine.adjust.ClearingRouter;
import org.exdate.engine.adjust.HeldRoots;
import org.exdate.engine.adjust.MissingCalendars;
import org.exdate.engine.adjust.NoticeRelevance;
import org.exdate.engine.adjust.RowDates;
import org.exdate.engine.adjust.RowRouter;
import org.exdate.engine.adjust.RunRules;
import org.exdate.engine.adjust.ShareAdjuster;
import org.exdate.engine.adjust.StatedDates;
import org.exdate.engine.adjust.TaskOutput;
import org.exdate.engine.explain.Explainer;
import org.exdate.engine.match.Codecs;
import org.exdate.engine.match.MatchCount;
import org.exdate.engine.match.PartitionedMatcher;
import org.exdate.engine.source.AccountFilter;
import org.exdate.engine.source.AccountHolders;
import org.exdate.engine.source.DayBreaks;
import org.exdate.engine.source.DuplicateFileCheck;
import org.exdate.engine.source.ExpectedSources;
import org.exdate.engine.source.KeyLog;
import org.exdate.engine.source.PartOverlapCheck;
import org.exdate.engine.source.SourceCheck;
import org.exdate.engine.tracking.BreakTracker;
import org.exdate.engine.tracking.RunBreaks;
import org.exdate.engine.valuation.Dividends;
import org.exdate.engine.valuation.Valuer;
import org.exdate.engine.work.RunSettings;
import org.exdate.engine.work.ScratchFolder;
import org.exdate.engine.work.WorkPlan;
import org.exdate.ingest.feed.Feeds;
import org.exdate.ingest.feed.source.InputFile;
import org.exdate.ingest.feed.source.Slice;
import org.exdate.support.error.CannotFinishException;
import org.exdate.support.error.Problem;
import org.exdate.support.spill.SpillWriter;
import org.exdate.support.spill.Spills;
import org.jspecify.annotations.Nullable;

/** One day's reconciliation: {@link #plan}, then each {@link Stage}, then {@link #explain}. */
public final class Reconciliation {
  private static final int BYTES_PER_ROW = 35;
  private static final int PACKING_RATIO = 12;

  private final LocalDate day;
  private final RunSettings settings;
  private final List<Notice> notices;
  private final Function<String, Path> archived;
  private final ScratchFolder scratch;
  private final RunRules rules;
  private final Feeds feeds;
  private final DuplicateFileCheck files;
  private final ExpectedSources expected;

  /** {@code archived} finds a file's archived copy by its SHA-256. */
  public Reconciliation(
      LocalDate day,
      RunSettings settings,
      List<Notice> notices,
      List<DayFile> files,
      Function<String, Path> archived,
      Path scratchFolder) {
    this.day = day;
    this.settings = settings;
    this.notices = notices;
    this.archived = archived;
    scratch = new ScratchFolder(scratchFolder);
    rules = new RunRules(day, settings, notices);
    this.files = new DuplicateFileCheck(files, settings);
    var positionFiles = new LinkedHashMap<InputFile, FileRole>();
    for (DayFile file : this.files.distinct()) {
      if (file.role().holdsPositions()) {
        positionFiles.put(input(file), file.role());
      }
    }
    feeds = settings.feeds(day).among(positionFiles);
    expected = new ExpectedSources(day, settings, files, archived);
  }

  /** Cuts large files into slices, so that about this many readers have equal work. */
  public WorkPlan plan(int readers) throws IOException {
    List<DayFile> positionFiles =
        files.distinct().stream().filter(file -> file.role().holdsPositions()).toList();
    double totalBytes = Math.max(1, positionFiles.stream().mapToLong(DayFile::bytes).sum());
    var tasks = new ArrayList<WorkPlan.Task>();
    long rows = 0;
    for (DayFile file : positionFiles) {
      int share =
          file.role() == FileRole.ACTIVITY
              ? 1
              : (int) Math.round(readers * (file.bytes() / totalBytes));
      for (Slice slice : feeds.slices(input(file), Math.max(1, share))) {
        tasks.add(new WorkPlan.Task("read-" + tasks.size(), file, slice));
      }
      rows += file.bytes() * (isPacked(file) ? PACKING_RATIO : 1) / BYTES_PER_ROW;
    }
    return new WorkPlan(tasks, PartitionedMatcher.partitionsFor(rows));
  }

  private boolean isPacked(DayFile file) throws IOException {
    try (InputStream in = Files.newInputStream(archived.apply(file.sha256()))) {
      String magic = HexFormat.of().formatHex(in.readNBytes(2));
      return magic.equals("1f8b") || magic.equals("504b");
    }
  }

  /**
   * In place of the stages: reads, adjusts and matches only the selected rows, and returns their
   * positions in order, agreeing or not.
   */
  public List<PositionPair> trace(RowSelection selection) throws IOException {
    WorkPlan plan = new WorkPlan(plan(1).tasks(), 1);
    for (WorkPlan.Task task : plan.tasks()) {
      read(plan, task, root -> true, selection);
    }
    adjustShares(plan, root -> true);
    match(plan, 0);
    PartitionedMatcher matcher = scratch.matcher(plan);
    var pairs = new TreeMap<PositionKey, PositionPair>();
    try (Stream<PositionPair> all =
        Stream.concat(matcher.watched(), matcher.unmatched().stream())) {
      all.forEach(pair -> pairs.put(pair.key(), pair));
    }
    return List.copyOf(pairs.values());
  }

  long read(WorkPlan plan, WorkPlan.Task task) throws IOException {
    return read(plan, task, rules::watches, null);
  }

  private long read(
      WorkPlan plan,
      WorkPlan.Task task,
      Predicate<String> watches,
      @Nullable RowSelection selection)
      throws IOException {
    DayFile file = task.file();
    try (var out = new TaskOutput(scratch, plan, task.name(), file.role(), rules, watches);
        var waiting = new SpillWriter<>(scratch.waitingShares(task.name()), Codecs.POSITION)) {
      RowRouter router =
          file.role() == FileRole.CLEARING
              ? new ClearingRouter(day, out)
              : new BrokerRouter(rules, file, out, waiting);
      var accounts = new AccountFilter(router, filed -> expected.isLeftOut(file.role(), filed));
      SelectingSink selected =
          selection == null ? null : new SelectingSink(selection, file, accounts);
      ReadSummary summary =
          selected == null ? readLoggingKeys(task, accounts) : readRows(task, selected);
      for (LocalDate stated : summary.fileDates()) {
        StatedDates.check(file.role(), stated, day, file.name());
        router.stated(file.role() == FileRole.BROKER ? stated : null);
      }
      long accounted =
          out.rows().count()
              + waiting.count()
              + out.expiredRows()
              + out.rejectedRows()
              + accounts.rowsLeftOut()
              + (selected == null ? 0 : selected.passedOver());
      if (accounted != summary.rows()) {
        throw new CannotFinishException(
            file.name()
                + ": "
                + summary.rows()
                + " rows were read, but "
                + accounted
                + " are accounted for");
      }

      waiting.commit();
      accounts.write(scratch.accounts(task.name()));
      out.commit(file.name(), summary.rows(), router.earliestDate(), summary.warnings());
      return summary.rows();
    }
  }

  /** A file that is alone in its folder repeats no other, and so needs no log. */
  private ReadSummary readLoggingKeys(WorkPlan.Task task, PositionSink sink) {
    FileRole role = task.file().role();
    if (files.of(role).size() < 2) {
      return readRows(task, sink);
    }
    try (var keys = new KeyLog(sink, scratch.keys(task.name()), role)) {
      ReadSummary summary = readRows(task, keys);
      keys.commit();
      return summary;
    }
  }

  private ReadSummary readRows(WorkPlan.Task task, PositionSink sink) {
    InputFile file = input(task.file());
    var parts = new PartOverlapCheck(sink, file.name(), task.file().role());
    return parts.addWarnings(
        task.file().role() == FileRole.ACTIVITY
            ? feeds.readActivity(file, parts)
            : feeds.readPositions(file, task.slice(), parts));
  }

  long adjustShares(WorkPlan plan) throws IOException {
    return adjustShares(plan, rules::watches);
  }

  private long adjustShares(WorkPlan plan, Predicate<String> watches) throws IOException {
    var adjuster = new ShareAdjuster(rules.events(), day, rules.accounts());
    try (var out =
        new TaskOutput(scratch, plan, WorkPlan.SHARES, FileRole.BROKER, rules, watches)) {
      for (WorkPlan.Task task : plan.tasks()) {
        RowDates dates = rules.dates(task.file());
        try (Stream<Position> waiting =
            Spills.read(List.of(scratch.waitingShares(task.name())), Codecs.POSITION)) {
          waiting.forEach(
              row -> {
                out.nextRow();
                adjuster.adjust(row, dates.termsDate(row), out);
              });
        }
      }
      out.commit("", 0, null, List.of());
      return out.rows().count();
    }
  }

  long match(WorkPlan plan, int partition) throws IOException {
    MatchCount count =
        scratch.matcher(plan).match(partition, plan.writers(), day, settings.tolerances());
    scratch.put("match-" + partition, count);
    return count.rows();
  }

  /** Frees most of the scratch space. No partition can be matched after this. */
  public void discardRows(WorkPlan plan) throws IOException {
    scratch.matcher(plan).discardRows(plan.writers());
  }

  /**
   * Explains the unmatched rest of all partitions, and gives each break its identity.
   *
   * @param neighbours the breaks of the runs around this one
   * @param previousFiles the position files of the day before, to spot one that was delivered again
   * @param intakeProblems what was found while the files were taken in
   */
  public ReconciliationResult explain(
      WorkPlan plan,
      List<RunBreaks> neighbours,
      List<DayFile> previousFiles,
      List<Problem> intakeProblems)
      throws IOException {
    var sums = RunCounts.of(scratch, plan);
    PartitionedMatcher matcher = scratch.matcher(plan);
    Timeline timeline = rules.events().timeline();
    var relevance = new NoticeRelevance(sums.held(), day, settings);

    var problems = new ArrayList<>(intakeProblems);
    var sources = new SourceCheck(expected, files, plan, scratch, sums.tallies());
    problems.addAll(sources.problems());
    problems.addAll(files.warnings(previousFiles));
    sums.tallies().stream()
        .flatMap(tally -> tally.warnings().stream())
        .distinct()
        .forEach(problems::add);
    problems.addAll(StatedDates.warnings(sums.tallies(), day, this::calendarOf));
    problems.addAll(relevance.problems(notices));
    problems.addAll(MissingCalendars.warnings(sums.held(), day, settings.calendars()));
    var valuer =
        new Valuer(
            timeline,
            day,
            readAll(FileRole.PRICES, feeds::readPrices, problems),
            readDividends(problems),
            files.of(FileRole.ACTIVITY).stream().map(DayFile::name).toList());
    problems.addAll(valuer.problems());
    List<Order> orders =
        readAll(FileRole.ORDERS, feeds::readOrders, problems).stream()
            .map(this::atTheClearer)
            .filter(order -> !expected.isLeftOut(order.account()))
            .toList();

    var tracker = new BreakTracker(timeline, day, neighbours);
    List<PositionPair> unmatched = matcher.unmatched();
    var holders = new AccountHolders(expected, sources.accounts(), unmatched);
    List<Break> breaks =
        new Explainer(timeline, day, settings, tracker::firstSeen)
            .explain(
                unmatched,
                () -> matcher.watched().filter(pair -> settings.tolerances().matches(pair, day)),
                orders);
    var tracked = new DayBreaks(tracker.track(breaks), holders, expected, tracker.previous());

    List<String> tasks = plan.writers();
    return new ReconciliationResult(
        sums.totals(day, problems, tracked.untracked()),
        tracked,
        tracker.cleared(tracked),
        () -> Spills.read(tasks.stream().map(scratch::adjustments).toList(), Codecs.ADJUSTMENT),
        () ->
            Stream.concat(
                problems.stream(),
                Spills.read(tasks.stream().map(scratch::problems).toList(), Codecs.PROBLEM)),
        () -> Spills.read(tasks.stream().map(scratch::expired).toList(), Codecs.POSITION),
        () ->
            matcher.watched().<Valuation>mapMulti((pair, out) -> valuer.value(pair).ifPresent(out)),
        sums.uses(notices, relevance),
        withOrders(sums.held(), orders),
        sources.accounts(),
        sources.statuses());
  }

  private BusinessCalendar calendarOf(String fileName) {
    DayFile file =
        files.distinct().stream()
            .filter(one -> one.name().equals(fileName))
            .findFirst()
            .orElseThrow();
    return settings.sender(file.pathWithinDay()).calendarIn(settings.calendars());
  }

  /** A late notice that only cancels an order must still bring the day up again. */
  private List<HeldRoot> withOrders(List<HeldRoot> held, List<Order> orders) {
    if (orders.isEmpty()) {
      return held;
    }
    var ordered = new HeldRoots(false);
    orders.forEach(order -> ordered.add(order.series().root(), order.venue(), day));
    return HeldRoots.merge(Stream.concat(held.stream(), ordered.toList().stream()).toList());
  }

  private Dividends readDividends(List<Problem> problems) {
    var own = new ArrayList<Problem>();
    List<Dividend> listed = readAll(FileRole.DIVIDENDS, feeds::readDividends, own);
    problems.addAll(own);
    return new Dividends(listed, own.stream().noneMatch(Problem::blocking));
  }

  private <T> List<T> readAll(
      FileRole role,
      BiFunction<InputFile, Consumer<Problem>, List<T>> reader,
      List<Problem> problems) {
    var all = new ArrayList<T>();
    files.of(role).forEach(file -> all.addAll(reader.apply(input(file), problems::add)));
    return all;
  }

  private Order atTheClearer(Order order) {
    return new Order(
        order.id(),
        rules.accounts().getOrDefault(order.account(), order.account()),
        order.series(),
        order.venue(),
        order.entered(),
        order.source());
  }

  private InputFile input(DayFile file) {
    LocalDate dayBefore =
        settings.sender(file.pathWithinDay()).calendarIn(settings.calendars()).previous(day);
    return new InputFile(
        archived.apply(file.sha256()), file.name(), rules.source(file), Set.of(day, dayBefore));
  }
}
