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
import org.exdate.domain.decision.NoticeApproval;
import org.exdate.domain.result.ArchiveCheck;
import org.exdate.support.io.Home;

/**
 * Checks the archive against its hashes. It reads each file once, however many runs share it. It
 * writes nothing and needs no lock, since the archive only grows.
 */
public final class Verifier {
  private final Archive archive;
  private final NoticeArchive notices;
  private final Map<String, Optional<String>> checked = new ConcurrentHashMap<>();

  public Verifier(Archive archive) {
    this.archive = archive;
    notices = new NoticeArchive(archive);
  }

  /**
   * Checks the journal, every manifest and every file.
   *
   * @param published the runs that output/ shows. One that the journal lacks gives away an archive
   *     that was emptied, or put back to an earlier state.
   */
  public ArchiveCheck everything(List<String> published) throws IOException {
    List<String> manifests = archive.runsWithManifests();
    JournalView journal = new Journal(archive).read();
    var damage = new ArrayList<String>();
    journal.damage().ifPresent(damage::add);
    var runs = new HashSet<String>();
    for (JournalView.Line line : journal.lines()) {
      if (line.event() instanceof JournalEvent.RunRecorded recorded) {
        runs.add(recorded.run().id());
        damage.addAll(damageOf(recorded.run()));
      } else if (line.event() instanceof JournalEvent.NotesGiven given
          && given.workbook() != null) {
        JournalEvent.ReturnedWorkbook typed = given.workbook();
        check("notes on run " + typed.run(), typed.file(), typed.sha256(), damage);
      } else if (line.event() instanceof JournalEvent.NoticeApproved approved) {
        NoticeApproval approval = approved.approval();
        check(
            "an approval of notice " + approval.notice(),
            approval.file(),
            approval.sha256(),
            damage);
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
    List<JournalView.Line> lines = journal.lines();
    return new ArchiveCheck(
        lines.size(),
        runs.size(),
        checked.size(),
        lines.isEmpty() ? "" : lines.get(lines.size() - 1).hash(),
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
    check(owner, Home.SETTINGS_FILE, manifest.settings(), damage);
    check(owner, "its exceptions", manifest.breaks(), damage);
    check(owner, "its held roots", manifest.held(), damage);
    if (manifest.accounts() != null) {
      check(owner, "its accounts", manifest.accounts(), damage);
    }
    checkNotices(owner, manifest, damage);
    return damage;
  }

  private void checkNotices(String owner, Manifest manifest, List<String> damage)
      throws IOException {
    String what = "its list of notices";
    String index = manifest.terms();
    if (!check(owner, what, index == null ? manifest.notices() : index, damage)) {
      return;
    }
    if (index == null) {
      notices.files(manifest).forEach(file -> check(owner, file.name(), file.sha256(), damage));
      return;
    }
    for (String sha256 : notices.pagesOf(index)) {
      if (check(owner, what, sha256, damage)) {
        NoticeArchive.Page page = notices.page(sha256);
        page.files().forEach(file -> check(owner, file.name(), file.sha256(), damage));
        page.terms()
            .forEach(terms -> check(owner, "the terms of " + terms.file(), terms.sha256(), damage));
      }
    }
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
