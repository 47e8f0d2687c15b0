package org.exdate.engine.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.FileRole;
import org.exdate.domain.source.DayAccounts;
import org.exdate.domain.source.FileAccounts;
import org.exdate.domain.source.SourceState;
import org.exdate.engine.work.RunSettings;
import org.exdate.ingest.feed.source.SourceSettings;
import org.exdate.support.io.Json;
import org.exdate.support.io.Lazy;

/**
 * The named sources against the files of one day: which are absent, and so which accounts cannot be
 * compared. It is known before any row is read.
 */
public final class ExpectedSources {
  /** A source without its file, and the files that last told its accounts. */
  record Absence(
      SourceSettings source,
      SourceState state,
      List<FileAccounts> lastFiles,
      Set<String> accounts) {}

  /** No report without positions is larger. */
  private static final int EMPTY_FILE_BYTES = 64 << 10;

  private final LocalDate day;
  private final RunSettings settings;
  private final Supplier<DayAccounts> previous;
  private final Map<String, Absence> absences = new LinkedHashMap<>();
  private final Set<String> leftOut = new HashSet<>();

  /**
   * @param files all of the run's, whether or not they count
   * @param archived finds a file's archived copy by its SHA-256
   */
  public ExpectedSources(
      LocalDate day, RunSettings settings, List<DayFile> files, Function<String, Path> archived) {
    this.day = day;
    this.settings = settings;
    previous = new Lazy<>(() -> readPrevious(files, archived));
    for (SourceSettings source : settings.namedSources()) {
      absence(source, files, archived)
          .ifPresent(
              absence -> {
                absences.put(source.name(), absence);
                leftOut.addAll(absence.accounts);
              });
    }
  }

  private static DayAccounts readPrevious(List<DayFile> files, Function<String, Path> archived) {
    try {
      for (DayFile file : files) {
        if (file.role() == FileRole.ACCOUNTS) {
          return Json.read(archived.apply(file.sha256()), DayAccounts.class);
        }
      }
      return DayAccounts.NONE;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Optional<Absence> absence(
      SourceSettings source, List<DayFile> files, Function<String, Path> archived) {
    boolean open = source.calendarIn(settings.calendars()).isOpen(day);
    Set<FileRole> delivered =
        files.stream()
            .filter(
                file ->
                    FileRole.OF_A_DAY.contains(file.role())
                        && settings.sends(source, file.pathWithinDay()))
            // A firm's systems may send their headings on a holiday too.
            .filter(file -> open || !isEmpty(file, archived))
            .map(DayFile::role)
            .collect(Collectors.toSet());
    // A pattern such as "eu*" fits both sides, and one side's file does not stand in for the
    // other's.
    List<FileAccounts> lastFiles =
        previous().files().stream()
            .filter(
                file ->
                    settings.sends(source, file.pathWithinDay())
                        && !delivered.contains(file.role()))
            .toList();
    if (lastFiles.isEmpty() && delivered.stream().anyMatch(source::isDeliveredBy)) {
      return Optional.empty();
    }
    var accounts = new TreeSet<String>();
    lastFiles.forEach(
        file -> file.accounts().forEach(filed -> accounts.add(compared(file.role(), filed))));
    FileRole side = source.role().orElse(FileRole.BROKER);
    if (lastFiles.isEmpty() && side.isSide() && !source.account().isEmpty()) {
      accounts.add(compared(side, source.account()));
    }
    return Optional.of(
        new Absence(source, open ? SourceState.LATE : SourceState.CLOSED, lastFiles, accounts));
  }

  private boolean isEmpty(DayFile file, Function<String, Path> archived) {
    return file.role().isSide()
        && file.bytes() <= EMPTY_FILE_BYTES
        && ArchivedAccounts.of(file, settings, archived).filter(List::isEmpty).isPresent();
  }

  /** The name under which an account of a file is compared, which is the clearer's. */
  String compared(FileRole role, String filed) {
    return role == FileRole.CLEARING ? filed : settings.accounts().getOrDefault(filed, filed);
  }

  /** {@code account} is the clearer's name. */
  public boolean isLeftOut(String account) {
    return leftOut.contains(account);
  }

  public boolean isLeftOut(FileRole role, String filed) {
    return !leftOut.isEmpty() && isLeftOut(compared(role, filed));
  }

  public boolean leavesAnyOut() {
    return !leftOut.isEmpty();
  }

  Map<String, Absence> absences() {
    return absences;
  }

  LocalDate day() {
    return day;
  }

  RunSettings settings() {
    return settings;
  }

  DayAccounts previous() {
    return previous.get();
  }
}
