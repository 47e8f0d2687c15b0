package org.exdate.app.audit;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.exdate.domain.breaks.Break;
import org.exdate.domain.breaks.Note;
import org.exdate.domain.contract.Decimals;
import org.exdate.domain.decision.DecisionKind;
import org.exdate.domain.decision.NoticeApproval;
import org.exdate.domain.terms.Notice;
import org.exdate.report.audit.ControlTrail;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.JournalEvent;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.Manifest;
import org.exdate.store.archive.NoticeArchive;
import org.exdate.support.error.ArchiveDamagedException;

/** Finds the decisions about a period's days, in every run of them whose record is sound. */
final class DecisionFinder {
  private final Archive archive;
  private final NoticeArchive notices;
  private final JournalView journal;
  private final Period period;
  private final Map<String, String> breaks = new HashMap<>();
  private final Map<Seen, String> asSeen = new HashMap<>();
  private final Set<String> noticeFiles = new HashSet<>();

  private record Seen(String id, String state) {}

  DecisionFinder(Archive archive, JournalView journal, Period period) {
    this.archive = archive;
    this.journal = journal;
    this.period = period;
    notices = new NoticeArchive(archive);
  }

  /**
   * Takes the runs oldest first, so that a break is described as the person saw it, or else as it
   * last was.
   */
  void add(Manifest run) throws IOException {
    try {
      if (!journal.notedIds().isEmpty()) {
        archive
            .breaksWithIds(run, journal.notedIds())
            .forEach(
                one -> {
                  breaks.put(one.id(), about(one.found()));
                  asSeen.put(new Seen(one.id(), one.state()), about(one.found()));
                });
      }
      if (journal.events(JournalEvent.NoticeApproved.class).findAny().isPresent()) {
        addNotices(run);
      }
    } catch (ArchiveDamagedException reportedForTheDay) {
      // Which breaks the run had is unknown, so no decision can be ruled out.
      journal
          .notedIds()
          .forEach(
              id ->
                  breaks.putIfAbsent(
                      id,
                      "The record of run "
                          + run.run()
                          + " is damaged, so this may be about another period"));
    }
  }

  private static String about(Break found) {
    return "%s in account %s: %s, difference %s"
        .formatted(
            found.key().series(),
            found.key().account(),
            found.cause(),
            Decimals.text(found.difference()));
  }

  /**
   * All that the run knew, but for those that it did not use and that take effect only outside the
   * period.
   */
  private void addNotices(Manifest run) throws IOException {
    Set<String> bearing =
        run.uses().stream().map(Manifest.Use::file).collect(Collectors.toCollection(HashSet::new));
    String index = run.terms();
    for (Notice notice : index == null ? List.<Notice>of() : notices.terms(index)) {
      if (notice.possibleDates().isEmpty()
          || notice.possibleDates().stream().anyMatch(period::contains)) {
        bearing.add(notice.file());
      }
    }
    notices.files(run).stream()
        .filter(file -> bearing.contains(file.name()))
        .forEach(file -> noticeFiles.add(file.sha256()));
  }

  List<ControlTrail.Decision> decisions() {
    return journal.lines().stream().flatMap(line -> decisions(line.event())).toList();
  }

  private Stream<ControlTrail.Decision> decisions(JournalEvent event) {
    if (event instanceof JournalEvent.NotesGiven given) {
      return onBreaks(event, given.notes(), DecisionKind::of);
    }
    if (event instanceof JournalEvent.ProposalsApproved approved) {
      return onBreaks(event, approved.notes(), note -> DecisionKind.APPROVED);
    }
    if (event instanceof JournalEvent.DaySigned signed && period.contains(signed.date())) {
      return Stream.of(
          new ControlTrail.Decision(
              event.at(),
              DecisionKind.SIGNED,
              signed.date().toString(),
              event.actor(),
              signed.comment(),
              null,
              null,
              "Run " + signed.run()));
    }
    if (event instanceof JournalEvent.NoticeApproved typed
        && noticeFiles.contains(typed.approval().sha256())) {
      NoticeApproval approval = typed.approval();
      return Stream.of(
          new ControlTrail.Decision(
              event.at(),
              DecisionKind.NOTICE_APPROVED,
              approval.notice(),
              event.actor(),
              approval.text(),
              null,
              null,
              approval.file() + ", SHA-256 " + approval.sha256()));
    }
    return Stream.empty();
  }

  private Stream<ControlTrail.Decision> onBreaks(
      JournalEvent event, List<Note> notes, Function<Note, DecisionKind> kind) {
    return notes.stream()
        .filter(note -> breaks.containsKey(note.id()))
        .map(
            note ->
                new ControlTrail.Decision(
                    event.at(),
                    kind.apply(note),
                    note.id(),
                    event.actor(),
                    requireNonNullElse(note.text(), ""),
                    note.status(),
                    note.owner(),
                    asSeen.getOrDefault(
                        new Seen(note.id(), note.state()), breaks.getOrDefault(note.id(), ""))));
  }
}
