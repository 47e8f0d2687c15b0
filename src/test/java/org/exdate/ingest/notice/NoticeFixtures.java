package org.exdate.ingest.notice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.exdate.domain.terms.Notice;
import org.exdate.domain.terms.NoticeStatus;

/** The invented notices of any market beside these tests, read as a file would be. */
public final class NoticeFixtures {
  private NoticeFixtures() {}

  /** {@code name} is like {@code asx/method}. */
  public static String text(String name) {
    try (InputStream in = NoticeFixtures.class.getResourceAsStream(name + ".txt")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String edited(String name, String old, String replacement) {
    String text = text(name);
    assertThat(text).contains(old);
    return text.replace(old, replacement);
  }

  public static Notice read(String text) {
    return EuronextFixtures.read("notice.txt", text);
  }

  public static Notice ready(String text) {
    Notice notice = read(text);
    assertThat(notice.doubt()).isNull();
    assertThat(notice.status()).isEqualTo(NoticeStatus.READY);
    return notice;
  }

  public static void assertReview(String text, String reason) {
    assertThat(EuronextFixtures.reasons(read(text)))
        .anyMatch(each -> each.contains(reason), reason);
  }
}
