package org.exdate.app.review;

import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.exdate.domain.breaks.FormerId;
import org.exdate.domain.breaks.LastOccurrence;
import org.exdate.domain.breaks.TrackedBreak;
import org.exdate.store.archive.Archive;
import org.exdate.store.archive.JournalView;
import org.exdate.store.archive.Manifest;

/** Finds breaks by id in the last run of each day, newest day first. */
final class LastOccurrences {
  private LastOccurrences() {}

  /** An id that none of those runs has is left out. */
  static Map<String, LastOccurrence> find(Archive archive, JournalView journal, Set<String> ids)
      throws IOException {
    var found = new HashMap<String, LastOccurrence>();
    for (LocalDate day : journal.days().descendingSet()) {
      if (found.size() == ids.size()) {
        break;
      }
      Manifest manifest = archive.manifest(journal.lastRun(day).orElseThrow());
      for (TrackedBreak tracked : archive.breaksWithIds(manifest, ids)) {
        Stream.concat(Stream.of(tracked.id()), tracked.formerIds().stream().map(FormerId::id))
            .filter(ids::contains)
            .forEach(id -> found.putIfAbsent(id, new LastOccurrence(day, tracked)));
      }
    }
    return found;
  }
}
