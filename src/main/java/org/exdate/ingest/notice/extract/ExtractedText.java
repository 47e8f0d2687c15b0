package org.exdate.ingest.notice.extract;

/** One text in a file, or why there is none. An e-mail has one for its body and each attachment. */
public sealed interface ExtractedText {
  /** The attachment's name; empty for the file itself, or the body of an e-mail. */
  String attachment();

  record Text(String attachment, String text) implements ExtractedText {}

  record Yaml(String attachment, String text) implements ExtractedText {}

  /** A picture, an office document, an archive. */
  record OtherType(String attachment) implements ExtractedText {}

  record Unreadable(String attachment, String reason) implements ExtractedText {}
}
