package org.exdate.app.notify;

import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.exdate.domain.result.Totals;
import org.exdate.support.yaml.YamlValue;

/** Messages and channels for the tests. */
final class Messages {
  static final UUID ID = UUID.fromString("00000000-0000-4000-8000-000000000001");

  private Messages() {}

  static Message finished(String job, WorkbookAttachment workbook) {
    var totals = new Totals(LocalDate.of(2021, 2, 16), true, 12, 11, 0, 0, 4, 0, 9, 3, "abc");
    return new Message(
        ID,
        Instant.parse("2021-02-16T23:30:00Z"),
        job,
        NotificationType.FINISHED,
        "2021-02-16",
        "2021-02-16 finished",
        "\"Société\" <b>",
        totals,
        workbook);
  }

  static Channel channel(String yaml) {
    return Channel.allIn(YamlValue.parse("job.yml", yaml)).get(0);
  }
}
