package org.exdate.ingest.notice;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.exdate.domain.terms.Notice;
import org.exdate.ingest.notice.draft.NoticeBuilder;
import org.exdate.ingest.notice.draft.ParsedNotice;
import org.exdate.ingest.notice.extract.TextExtractor;
import org.exdate.ingest.notice.reissue.Completions;
import org.exdate.ingest.notice.yaml.YamlWriter;

/** One file of notices, on its own: no other notice has replaced any of them. */
public final class NoticeDocument {
  private final String name;
  private final List<NoticeBuilder> builders;

  private NoticeDocument(String name, List<NoticeBuilder> builders) {
    this.name = name;
    this.builders = builders;
  }

  /** Never fails: a file that cannot be read gives a notice under review that says why. */
  public static NoticeDocument read(Path content, String name) {
    try {
      return new NoticeDocument(name, NoticeReaders.read(TextExtractor.load(content), name));
    } catch (IOException e) {
      return new NoticeDocument(name, List.of(NoticeReaders.unopened(e)));
    }
  }

  public List<Notice> notices() {
    return builders.stream().map(builder -> finish(builder).notice()).toList();
  }

  /** Each term beside the words that it was read from. */
  public String text() {
    return builders.stream()
        .map(builder -> NoticeTextRenderer.of(finish(builder), builder.citations()))
        .collect(Collectors.joining("\n"));
  }

  /** The terms as a notice file. */
  public String yaml() {
    return YamlWriter.write(builders.stream().map(this::finish).toList());
  }

  /** The same for the notice of one number alone. */
  public String yaml(String number) {
    return YamlWriter.write(
        builders.stream()
            .map(this::finish)
            .filter(one -> one.notice().number().equals(number))
            .limit(1)
            .toList());
  }

  private ParsedNotice finish(NoticeBuilder builder) {
    return Completions.alone(builder.finish().in(name));
  }
}
