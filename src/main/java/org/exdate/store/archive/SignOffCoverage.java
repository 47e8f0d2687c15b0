package org.exdate.store.archive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.exdate.domain.decision.DaySignOffs;
import org.exdate.domain.decision.SignOff;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.Totals;

/** Tells which of a day's sign-offs cover a result. */
public final class SignOffCoverage {
  private final JournalView journal;
  private final Archive archive;

  public SignOffCoverage(JournalView journal, Archive archive) {
    this.journal = journal;
    this.archive = archive;
  }

  public DaySignOffs of(RunRef run) throws IOException {
    if (journal.signings(run.day()).isEmpty()) {
      return DaySignOffs.NONE;
    }
    Manifest manifest = archive.manifest(run);
    return of(manifest.totals(), manifest.files());
  }

  /** For a result that came from these files, recorded or not. */
  public DaySignOffs of(Totals totals, List<DayFile> files) throws IOException {
    var covering = new ArrayList<SignOff>();
    for (JournalEvent.DaySigned signed : journal.signings(totals.date())) {
      if (signed.digest().equals(totals.digest()) && covers(signed, totals, files)) {
        covering.add(signed.signOff());
      }
    }
    return new DaySignOffs(journal.signOffs(totals.date()), covering);
  }

  /** Whether a sign-off of the one run would cover the other. */
  public static boolean isSameResult(Manifest one, Manifest other) {
    return isSameResult(one, other.totals(), other.files());
  }

  /**
   * The first release kept no digest of the positions, so for its runs only the same files prove
   * them.
   */
  private static boolean isSameResult(Manifest one, Totals totals, List<DayFile> files) {
    String positions = one.totals().positions();
    return one.totals().digest().equals(totals.digest())
        && (positions != null
            ? positions.equals(totals.positions())
            : positionFiles(one.files()).equals(positionFiles(files)));
  }

  private boolean covers(JournalEvent.DaySigned signed, Totals totals, List<DayFile> files)
      throws IOException {
    for (JournalEvent.RunRecorded recorded : journal.runs(signed.date())) {
      RunRef run = recorded.run();
      if (run.id().equals(signed.run()) && new Verifier(archive).manifestDamage(run).isEmpty()) {
        return isSameResult(archive.manifest(run), totals, files);
      }
    }
    return false;
  }

  private static Set<String> positionFiles(List<DayFile> files) {
    return files.stream()
        .filter(file -> file.role().holdsPositions())
        .map(file -> file.role() + " " + file.sha256())
        .collect(Collectors.toSet());
  }
}
