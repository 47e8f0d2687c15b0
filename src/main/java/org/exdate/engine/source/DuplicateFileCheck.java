package org.exdate.engine.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.FileRole;
import org.exdate.engine.work.RunSettings;
import org.exdate.ingest.feed.source.Resends;
import org.exdate.ingest.feed.source.SourceSettings;
import org.exdate.support.error.Problem;

/** Sorts out the files that were delivered twice, or to the wrong place. */
public final class DuplicateFileCheck {
  private record Content(FileRole role, String sha256) {}

  private final List<DayFile> distinct;
  private final List<Problem> duplicates = new ArrayList<>();

  private final Map<DayFile, DayFile> originalsOfCopies = new LinkedHashMap<>();

  public DuplicateFileCheck(List<DayFile> delivered, RunSettings settings) {
    List<DayFile> files = withoutEarlierSendings(delivered, settings);
    var originals = new HashMap<Content, List<DayFile>>();

    // Of "b.csv" and "b (1).csv", the shorter name is the original.
    for (DayFile file :
        files.stream()
            .sorted(
                Comparator.comparing((DayFile one) -> one.name().length())
                    .thenComparing(DayFile::name))
            .toList()) {
      List<DayFile> same =
          originals.computeIfAbsent(
              new Content(file.role(), file.sha256()), key -> new ArrayList<>());
      Optional<DayFile> original =
          same.stream()
              .filter(
                  other ->
                      !areOtherAccounts(
                          settings.source(file.pathWithinDay()),
                          settings.source(other.pathWithinDay())))
              .findFirst();
      if (original.isEmpty()) {
        same.add(file);
      } else {
        originalsOfCopies.put(file, original.get());
        duplicates.add(
            Problem.warning(
                Problem.Kind.DUPLICATE_FILE,
                file.name(),
                0,
                "has the same bytes as " + original.get().name() + ", and counts once"));
      }
    }
    distinct = files.stream().filter(file -> !originalsOfCopies.containsKey(file)).toList();
  }

  private record Sending(SourceSettings sender, FileRole role) {}

  private List<DayFile> withoutEarlierSendings(List<DayFile> files, RunSettings settings) {
    var sendings = new LinkedHashMap<Sending, List<DayFile>>();
    for (DayFile file : files) {
      SourceSettings sender = settings.sender(file.pathWithinDay());
      if (sender.resends() == Resends.LATEST && FileRole.OF_A_DAY.contains(file.role())) {
        sendings
            .computeIfAbsent(new Sending(sender, file.role()), key -> new ArrayList<>())
            .add(file);
      }
    }
    var counted = new LinkedHashSet<>(files);
    for (List<DayFile> sent : sendings.values()) {
      sent.sort(Comparator.comparing(DayFile::pathWithinDay, ResendOrder::compare));
      DayFile latest = sent.get(sent.size() - 1);
      for (DayFile earlier : sent.subList(0, sent.size() - 1)) {
        counted.remove(earlier);
        duplicates.add(
            Problem.warning(
                Problem.Kind.DUPLICATE_FILE,
                earlier.name(),
                0,
                "was passed over for "
                    + latest.name()
                    + ", as its source has \"resends: latest\""));
      }
    }
    return List.copyOf(counted);
  }

  /** Each file that has the same bytes as another, with the one that counts. */
  Map<DayFile, DayFile> originalsOfCopies() {
    return originalsOfCopies;
  }

  /** Two accounts can hold the same, in files that name neither. */
  private static boolean areOtherAccounts(SourceSettings one, SourceSettings other) {
    return !one.account().isEmpty()
        && !other.account().isEmpty()
        && !one.account().equals(other.account());
  }

  public List<DayFile> distinct() {
    return distinct;
  }

  public List<DayFile> of(FileRole role) {
    return distinct.stream().filter(file -> file.role() == role).toList();
  }

  public List<Problem> warnings(List<DayFile> previousDay) {
    var warnings = new ArrayList<>(duplicates);
    for (DayFile clearing : of(FileRole.CLEARING)) {
      Stream.concat(of(FileRole.BROKER).stream(), previousDay.stream())
          .filter(other -> other.sha256().equals(clearing.sha256()))
          .findFirst()
          .ifPresent(
              other ->
                  warnings.add(
                      Problem.warning(
                          Problem.Kind.SUSPECT_FILE,
                          clearing.name(),
                          0,
                          "has the same bytes as "
                              + other.name()
                              + "; check that it is this day's clearing report")));
    }
    return warnings;
  }
}
