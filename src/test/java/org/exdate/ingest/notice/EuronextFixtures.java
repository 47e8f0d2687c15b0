package org.exdate.ingest.notice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.exdate.domain.terms.Notice;
import org.exdate.ingest.notice.draft.ParsedNotice;
import org.exdate.ingest.notice.draft.Remedy;

/** Invented Euronext notices, and the reading of any bytes as if they were a file. */
public final class EuronextFixtures {
  public static final List<String> NAMES =
      List.of("split", "rights-first", "rights-final", "reverse-split", "bonus");

  private EuronextFixtures() {}

  public static String text(String name) {
    try (InputStream in = EuronextFixtures.class.getResourceAsStream("euronext/" + name + ".txt")) {
      return new String(requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<ParsedNotice> readAll(String file, byte[] bytes) {
    return NoticeReaders.read(bytes, file).stream()
        .map(builder -> builder.finish().in(file))
        .toList();
  }

  public static Notice read(String file, byte[] bytes) {
    List<ParsedNotice> notices = readAll(file, bytes);
    assertThat(notices).hasSize(1);
    return notices.get(0).notice();
  }

  public static Notice read(String file, String text) {
    return read(file, text.getBytes(UTF_8));
  }

  /** Each reason less its standard remedy. Every test that asks holds that there is a remedy. */
  public static List<String> reasons(Notice notice) {
    List<String> reasons = notice.doubt() == null ? List.of() : notice.doubt().reasons();
    assertThat(reasons).allMatch(Remedy::ends, "ends with what to do");
    return reasons.stream().map(EuronextFixtures::cause).toList();
  }

  private static String cause(String reason) {
    return Stream.of(Remedy.values())
        .map(remedy -> "; " + remedy)
        .filter(reason::endsWith)
        .findFirst()
        .map(ending -> reason.substring(0, reason.length() - ending.length()))
        .orElse(reason);
  }
}
