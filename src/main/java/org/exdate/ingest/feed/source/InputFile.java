package org.exdate.ingest.feed.source;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Set;

/**
 * A file to read.
 *
 * @param content where the bytes are; its own name plays no part
 * @param name the file as the user knows it, for every source and message
 * @param likelyDays the run's day and the business day before it, which settle a file's date that
 *     has two readings; empty outside a run
 */
public record InputFile(
    Path content, String name, SourceSettings source, Set<LocalDate> likelyDays) {
  public InputFile(Path content, String name, SourceSettings source) {
    this(content, name, source, Set.of());
  }
}
