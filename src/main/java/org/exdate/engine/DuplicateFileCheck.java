package org.exdate.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.FileRole;
import org.exdate.ingest.feed.source.SourceSettings;
import org.exdate.support.error.Problem;

/** Sorts out the files that were delivered twice, or to the wrong place. */
final class DuplicateFileCheck {
  private record Content(FileRole role, String sha256) {}

  private final List<DayFile> distinct;
  private final List<Problem> duplicates = new ArrayList<>();

  DuplicateFileCheck(List<DayFile> files, Function<DayFile, SourceSettings> sources) {
    var originals = new HashMap<Content, List<DayFile>>();
    var repeated = new HashSet<DayFile>();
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
              .filter(other -> !areOtherAccounts(sources.apply(file), sources.apply(other)))
              .findFirst();
      if (original.isEmpty()) {
        same.add(file);
      } else {
        repeated.add(file);
        duplicates.add(
            Problem.warning(
                Problem.Kind.DUPLICATE_FILE,
                file.name(),
                0,
                "has the same bytes as " + original.get().name() + ", and counts once"));
      }
    }
    distinct = files.stream().filter(file -> !repeated.contains(file)).toList();
  }

  /** Two accounts can hold the same, in files that name neither. */
  private static boolean areOtherAccounts(SourceSettings one, SourceSettings other) {
    return !one.account().isEmpty()
        && !other.account().isEmpty()
        && !one.account().equals(other.account());
  }

  List<DayFile> distinct() {
    return distinct;
  }

  List<DayFile> of(FileRole role) {
    return distinct.stream().filter(file -> file.role() == role).toList();
  }

  List<Problem> warnings(List<DayFile> previousDay) {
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
