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
      if (signed.digest().equals(totals.digest()) && hadTheSamePositions(signed, files)) {
        covering.add(signed.signOff());
      }
    }
    return new DaySignOffs(journal.signOffs(totals.date()), covering);
  }

  /** Whether a sign-off of the one run would cover the other, and the two are equally complete. */
  public static boolean isSameResult(Manifest one, Manifest other) {
    return one.totals().digest().equals(other.totals().digest())
        && one.totals().complete() == other.totals().complete()
        && positionFiles(one.files()).equals(positionFiles(other.files()));
  }

  private boolean hadTheSamePositions(JournalEvent.DaySigned signed, List<DayFile> files)
      throws IOException {
    for (JournalEvent.RunRecorded recorded : journal.runs(signed.date())) {
      RunRef run = recorded.run();
      if (run.id().equals(signed.run()) && new Verifier(archive).manifestDamage(run).isEmpty()) {
        Manifest manifest = archive.manifest(run);
        return positionFiles(manifest.files()).equals(positionFiles(files));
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
