package org.exdate.store.archive;

import java.time.LocalDate;

/**
 * Names a run, and vouches for its manifest.
 *
 * @param id the day and the run's number on it, as in {@code 2021-02-16-r2}
 * @param manifest the manifest's SHA-256
 */
public record RunRef(String id, String manifest) {
  public LocalDate day() {
    return LocalDate.parse(id.substring(0, id.lastIndexOf("-r")));
  }
}
