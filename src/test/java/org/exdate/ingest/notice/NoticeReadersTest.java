package org.exdate.ingest.notice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.junit.jupiter.api.Test;

class NoticeReadersTest {
  private final List<Throwable> logged = new ArrayList<>();

  @Test
  void impossibleFiguresAreTheFaultOfTheNotice() {
    assertThat(reviewAfter(new IllegalArgumentException("the divisor is 0")))
        .contains("its terms make no sense: the divisor is 0");
    assertThat(logged).isEmpty();
  }

  @Test
  void anyOtherFailureIsLoggedAsAFaultInExdate() {
    List<RuntimeException> bugs = List.of(new IllegalStateException(), new NumberFormatException());
    for (RuntimeException bug : bugs) {
      assertThat(reviewAfter(bug)).contains("a fault in Exdate", "YAML notice", "data/exdate.log");
    }
    assertThat(logged).containsExactlyElementsOf(bugs);
  }

  private String reviewAfter(RuntimeException failure) {
    Logger log = Logger.getLogger(NoticeReaders.class.getName());
    log.setFilter(
        entry -> {
          logged.add(entry.getThrown());
          return false;
        });
    try {
      List<NoticeBuilder> read =
          NoticeReaders.guarded(
              "memo.txt",
              "",
              () -> {
                throw failure;
              });
      return String.valueOf(read.get(0).finish().notice().doubt());
    } finally {
      log.setFilter(null);
    }
  }
}
