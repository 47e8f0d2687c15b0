package org.exdate.store.archive;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.List;
import org.exdate.domain.result.DayFile;
import org.exdate.domain.result.Totals;
import org.exdate.domain.source.SourceStatus;
import org.exdate.support.error.Problem;
import org.jspecify.annotations.Nullable;

/**
 * All that is needed to do a run again. This is a stored format: components may be added, never
 * renamed or removed. Those named for a file hold its SHA-256 in the archive.
 *
 * @param version of the program
 * @param files the day's files
 * @param intakeProblems files that were there, and could not be taken in
 * @param notices covers the list of every notice file in the home at the time. Only format 1 has
 *     that list in the archive
 * @param terms the index of those files and of their terms as read: see {@link NoticeArchive}. Null
 *     in format 1
 * @param neighbours the runs whose breaks gave this one's their ids and ages
 * @param breaks a {@link BreakFile}
 * @param held the roots that the files held
 * @param accounts the accounts of each file, for the next day's run. Null in format 1
 * @param sources the named sources, each with its state on the day
 * @param folderState covers the day's own folder, to tell when it has changed
 * @param noticeState covers the notices that bore on the day, likewise
 * @param uses the notices that the run applied, or that needed review
 */
public record Manifest(
    int format,
    String run,
    Instant at,
    String by,
    String version,
    List<DayFile> files,
    List<Problem> intakeProblems,
    String settings,
    String notices,
    @Nullable String terms,
    List<RunRef> neighbours,
    String breaks,
    String held,
    @Nullable String accounts,
    List<SourceStatus> sources,
    String folderState,
    String noticeState,
    List<Use> uses,
    Totals totals) {
  /** The version of a manifest, and of the files that it refers to. */
  public static final int FORMAT = 2;

  public Manifest {
    sources = requireNonNullElse(sources, List.of());
  }

  public record Use(String notice, String file, String status, String subject, long adjustedRows) {}
}
