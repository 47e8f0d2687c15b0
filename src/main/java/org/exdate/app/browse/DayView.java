package org.exdate.app.browse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.exdate.app.review.BreakFinder;
import org.exdate.app.review.Revision;
import org.exdate.domain.breaks.BreakFilter;
import org.exdate.domain.breaks.BreakStatus;
import org.exdate.domain.breaks.BreakView;
import org.exdate.domain.breaks.ReviewState;
import org.exdate.domain.decision.Acceptance;
import org.exdate.domain.decision.Actor;
import org.exdate.domain.decision.AuthoredNote;
import org.exdate.domain.decision.Controls;
import org.exdate.store.archive.JournalView;
import org.exdate.support.io.Lazy;

/** A day's breaks and all that was said about them, at one moment. */
public final class DayView {
  private static final Pattern SPACES = Pattern.compile("\\s+");

  private final RunDay day;
  private final RunBreakList run;
  private final List<BreakView> rows;
  private final JournalView journal;
  private final Controls controls;
  private final Map<BreakOrder, int[]> ordersByNotes = new ConcurrentHashMap<>();
  private final Map<Actor, List<BreakView>> proposals = new ConcurrentHashMap<>();
  private final Supplier<WorkFigures> work;

  DayView(
      RunDay day, RunBreakList run, List<BreakView> rows, JournalView journal, Controls controls) {
    this.day = day;
    this.run = run;
    this.rows = rows;
    this.journal = journal;
    this.controls = controls;
    work = new Lazy<>(() -> WorkFigures.of(rows));
  }

  public RunDay day() {
    return day;
  }

  /** To give back with a decision, which is then refused if its breaks have changed since. */
  public Revision revision() {
    return new Revision(journal.lines().size());
  }

  public boolean fourEyes() {
    return controls.fourEyes();
  }

  public WorkFigures work() {
    return work.get();
  }

  public Optional<BreakView> find(String id) {
    return Optional.ofNullable(run.place(id)).map(rows::get);
  }

  /** Oldest first. */
  public List<AuthoredNote> notes(BreakView row) {
    return journal.notes(row.tracked());
  }

  /** Those whose acceptance of the break stands, approved or not. */
  public List<Actor> proposers(BreakView row) {
    return Acceptance.standing(notes(row), row.tracked().state())
        .map(Acceptance::proposers)
        .orElse(List.of());
  }

  /** The proposals that a person may approve, the largest exposure first. */
  public List<BreakView> proposalsFor(Actor person) {
    return proposals.computeIfAbsent(
        person,
        any -> {
          var isSame = new HashMap<Actor, Boolean>();
          return select(BreakQuery.of(BreakFilter.ALL.withStatus(BreakStatus.PROPOSED))).stream()
              .filter(
                  row ->
                      Acceptance.standing(notes(row), row.tracked().state()).stream()
                          .flatMap(standing -> standing.proposals().stream())
                          .noneMatch(
                              given ->
                                  isSame.computeIfAbsent(
                                      given.actor(), other -> person.isAmong(List.of(other)))))
              .toList();
        });
  }

  public List<BreakView> select(BreakQuery query) {
    String source = query.filter().source();
    if (source != null) {
      BreakFinder.requireSource(day.run(), day.sources(), source);
    }
    BreakOrder order = query.order();
    int[] places =
        order == null
            ? null
            : (order.followsNotes() ? ordersByNotes : run.orders())
                .computeIfAbsent(order, key -> key.sort(rows));
    List<String> words =
        SPACES
            .splitAsStream(query.search().strip().toLowerCase(Locale.ROOT))
            .filter(word -> !word.isEmpty())
            .distinct()
            .toList();
    // In the order of the run, which is also their order in memory.
    var wanted = new BitSet(rows.size());
    for (int place = 0; place < rows.size(); place++) {
      BreakView row = rows.get(place);
      if (row.age() <= query.maxAge()
          && (!query.onlyNew() || row.tracked().firstSeen().equals(day.date()))
          && (query.rootCause().isEmpty() || query.rootCause().equals(run.rootCause(place)))
          && query.filter().test(row)
          && holdsAll(place, words)) {
        wanted.set(place);
      }
    }
    var found = new ArrayList<BreakView>(wanted.cardinality());
    for (int rank = 0; rank < rows.size(); rank++) {
      int place = places == null ? rank : places[rank];
      if (wanted.get(place)) {
        found.add(rows.get(place));
      }
    }
    if (query.reversed()) {
      Collections.reverse(found);
    }
    return found;
  }

  JournalView journal() {
    return journal;
  }

  /** The breaks of an earlier day that this one lacks. */
  List<BreakView> without(DayView earlier) {
    return earlier.rows.stream().filter(row -> run.place(row.tracked().id()) == null).toList();
  }

  private boolean holdsAll(int place, List<String> words) {
    for (String word : words) {
      ReviewState said = rows.get(place).handling();
      if (!run.words(place).contains(word)
          && !said.owner().toLowerCase(Locale.ROOT).contains(word)
          && !said.note().toLowerCase(Locale.ROOT).contains(word)) {
        return false;
      }
    }
    return true;
  }
}
