package org.exdate.app.upload;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import org.exdate.domain.result.FileRole;
import org.jspecify.annotations.Nullable;

/**
 * A file that waits, outside input/, for its sender to keep or discard it.
 *
 * @param content where it waits
 * @param target where it would go
 */
public record Upload(
    String id,
    String by,
    Instant at,
    FileRole role,
    @Nullable LocalDate day,
    Path content,
    Path target) {
  public String name() {
    return String.valueOf(target.getFileName());
  }
}
