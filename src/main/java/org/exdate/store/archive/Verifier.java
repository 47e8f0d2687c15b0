package org.exdate.store.archive;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.exdate.app.settings.Settings;

/**
 * Checks the archive against its hashes. It reads each file once, however many runs share it. It
 * writes nothing and needs no lock, since the archive only grows.
 */
public final class Verifier {
  private final Archive archive;
  private final Map<String, Optional<String>> checked = new ConcurrentHashMap<>();

  public Verifier(Archive archive) {
    this.archive = archive;
  }

  /**
   * What a check of the whole archive found.
   *
   * @param seal the hash of the journal's last line, which covers all that was recorded
   * @param damage each line names the run and the original file
   * @param remarks what a stopped command may have left, and no record depends on
   */
  public record Findings(
      int entries, int runs, int files, String seal, List<String> damage, List<String> remarks) {}

  /**
   * Checks the journal, every manifest and every file.
   *
   * @param published the runs that output/ shows. One that the journal lacks gives away an archive
   *     that was emptied, or put back to an earlier state.
   */
  public Findings everything(List<String> published) throws IOException {
    List<String> manifests = archive.runsWithManifests();
    var journal = new Journal(archive);
    var damage = new ArrayList<String>();
    journal.damage().ifPresent(damage::add);
    var runs = new HashSet<String>();
    for (int line = 1; line <= journal.size(); line++) {
      JournalEntry entry = journal.entry(line);
      if (entry.run() != null) {
        runs.add(entry.run().id());
        damage.addAll(damageOf(entry.run()));
      }
      JournalEntry.Workbook typed = entry.workbook();
      if (typed != null) {
        check("notes on run " + typed.run(), typed.file(), typed.sha256(), damage);
      }
    }
    var remarks = new ArrayList<String>();
    if (journal.damage().isPresent()) {
      for (String run : without(manifests, runs)) {
        damage.add("run " + run + ": no sound line of the journal vouches for it");
      }
    } else {
      for (String run : without(published, runs)) {
        damage.add(
            "run "
                + run
                + ": output/ shows it, but the archive does not hold it; the archive is missing, or older than the output");
      }
      for (String run : without(without(manifests, runs), Set.copyOf(published))) {
        remarks.add("run " + run + " has a manifest, but was stopped before it was recorded");
      }
    }
    if (journal.hasUnfinishedLine()) {
      remarks.add("the journal ends in an unfinished line, which does not count");
    }
    checkTheRest(remarks);
    return new Findings(
        journal.size(),
        runs.size(),
        checked.size(),
        journal.hashAt(journal.size()),
        damage,
        remarks);
  }

  /** Everything that is wrong with what one run read and recorded. */
  public List<String> damageOf(RunRef run) throws IOException {
    Optional<String> manifestDamage = manifestDamage(run);
    if (manifestDamage.isPresent()) {
      return List.of(manifestDamage.get());
    }
    String owner = "run " + run.id();
    Manifest manifest = archive.manifest(run);
    var damage = new ArrayList<String>();
    manifest.files().forEach(file -> check(owner, file.name(), file.sha256(), damage));
    check(owner, Settings.NAME, manifest.settings(), damage);
    check(owner, "its exceptions", manifest.breaks(), damage);
    check(owner, "its held roots", manifest.held(), damage);
    if (check(owner, "its list of notices", manifest.notices(), damage)) {
      archive
          .notices(manifest.notices())
          .forEach(file -> check(owner, file.name(), file.sha256(), damage));
    }
    return damage;
  }

  public Optional<String> manifestDamage(RunRef run) {
    Path path = archive.manifestPath(run.id());
    return Archive.damage(path, run.manifest())
        .map(how -> "run " + run.id() + ": its manifest " + how + " (" + archive.name(path) + ")");
  }

  /** The files of runs that did not finish. A power cut may leave these cut short. */
  private void checkTheRest(List<String> remarks) throws IOException {
    for (String sha256 : archive.contents()) {
      if (!checked.containsKey(sha256)) {
        checked
            .computeIfAbsent(sha256, archive::damage)
            .ifPresent(
                how ->
                    remarks.add(
                        archive.name(archive.path(sha256))
                            + " "
                            + how
                            + ", but no sound record refers to it"));
      }
    }
  }

  private boolean check(String owner, String original, String sha256, List<String> damage) {
    Optional<String> found = checked.computeIfAbsent(sha256, archive::damage);
    found.ifPresent(
        how ->
            damage.add(
                owner
                    + ": the archived copy of "
                    + original
                    + " "
                    + how
                    + " ("
                    + archive.name(archive.path(sha256))
                    + ")"));
    return found.isEmpty();
  }

  private static List<String> without(List<String> runs, Set<String> known) {
    return runs.stream().filter(run -> !known.contains(run)).toList();
  }
}
