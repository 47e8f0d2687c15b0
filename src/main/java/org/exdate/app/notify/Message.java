package org.exdate.app.notify;

import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.exdate.domain.result.Totals;
import org.jspecify.annotations.Nullable;

/**
 * A notification of how a job went.
 *
 * @param id stays the same through retries, so that a receiver can drop a repeat
 * @param period a day such as {@code 2021-02-16}, a quarter such as {@code 2021-Q1}, or empty
 * @param headline one line that can stand alone
 * @param detail any further lines
 */
public record Message(
    UUID id,
    Instant at,
    String job,
    NotificationType event,
    String period,
    String headline,
    String detail,
    @Nullable Totals totals,
    @Nullable WorkbookAttachment workbook) {
  public Message {
    Stream.of(id, at, job, event, period, headline, detail).forEach(Objects::requireNonNull);
  }

  /** The headline, and the detail under it. */
  public String text() {
    return detail.isEmpty() ? headline : headline + "\n" + detail;
  }
}
