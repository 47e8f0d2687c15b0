package org.exdate.store.archive;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.exdate.domain.result.HeldRoot;
import org.exdate.support.io.Home;

/** The roots that a run found held. */
public record LastHeldRoots(LocalDate day, List<HeldRoot> held) {
  /**
   * Those of the latest day run up to this one. It reads the archive alone, so it needs no lock.
   */
  public static Optional<LastHeldRoots> last(Home home, LocalDate upTo) throws IOException {
    var archive = new Archive(home);
    var journal = new Journal(archive);
    RunRef last = null;
    for (int line = 1; line <= journal.size(); line++) {
      RunRef run = journal.entry(line).run();
      if (run != null
          && !run.day().isAfter(upTo)
          && (last == null || !run.day().isBefore(last.day()))) {
        last = run;
      }
    }
    return last == null
        ? Optional.empty()
        : Optional.of(new LastHeldRoots(last.day(), archive.held(archive.manifest(last))));
  }
}
