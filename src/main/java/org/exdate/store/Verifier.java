package org.exdate.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.exdate.settings.Settings;

/**
 * Checks the archive against its hashes, without the database. It reads each file once, however
 * many runs share it.
 */
public final class Verifier {
  private final Archive archive;
  private final Map<String, Optional<String>> checked = new ConcurrentHashMap<>();

  public Verifier(Archive archive) {
    this.archive = archive;
  }

  /** Each line of {@code damage} names the run and the original file. */
  public record Findings(int entries, int runs, int files, List<String> damage) {}

  public Findings everything() throws IOException {
    var journal = new Journal(archive);
    var damage = new ArrayList<String>();
    journal.damage().ifPresent(damage::add);
    int runs = 0;
    for (int line = 1; line <= journal.size(); line++) {
      Entry entry = journal.entry(line);
      if (entry.run() != null) {
        runs++;
        damage.addAll(damageOf(entry.run()));
      }
      if (entry.workbook() != null) {
        check(
            "notes on run " + entry.workbook().run(),
            entry.workbook().file(),
            entry.workbook().sha256(),
            damage);
      }
    }
    return new Findings(journal.size(), runs, checked.size(), damage);
  }

  public Optional<String> journalDamage() throws IOException {
    return new Journal(archive).damage();
  }

  /** Everything that is wrong with what one run read and recorded. */
  public List<String> damageOf(RunRef run) throws IOException {
    String owner = "run " + run.id();
    Path manifestPath = archive.manifestPath(run.id());
    Optional<String> manifestDamage = Archive.damage(manifestPath, run.manifest());
    if (manifestDamage.isPresent()) {
      return List.of(
          owner
              + ": its manifest "
              + manifestDamage.get()
              + " ("
              + archive.name(manifestPath)
              + ")");
    }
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
}
