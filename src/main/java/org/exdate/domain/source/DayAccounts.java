package org.exdate.domain.source;

import java.time.LocalDate;
import java.util.List;

/**
 * The accounts that a run knew of. The next day's run reads it as one of its inputs. The archive
 * stores it under these component names.
 *
 * @param files the day's own, and the last ones of each source that was late or closed
 */
public record DayAccounts(LocalDate day, List<FileAccounts> files) {
  public static final DayAccounts NONE = new DayAccounts(LocalDate.MIN, List.of());
}
