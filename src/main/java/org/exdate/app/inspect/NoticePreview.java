package org.exdate.app.inspect;

import java.nio.file.Path;
import java.util.List;
import org.exdate.domain.terms.Notice;
import org.exdate.ingest.notice.NoticeDocument;

/**
 * One file of notices as Exdate reads it, before any other notice replaces one of them.
 *
 * @param text each term beside the words that it was read from
 * @param yaml the terms as a notice file
 */
public record NoticePreview(List<Notice> notices, String text, String yaml) {
  public static NoticePreview of(Path file) {
    NoticeDocument document = NoticeDocument.read(file, file.toString());
    return new NoticePreview(document.notices(), document.text(), document.yaml());
  }
}
