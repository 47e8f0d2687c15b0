package org.exdate.feed;

import java.util.List;

/** Every format of position file. What none of them recognises is read as a plain table. */
final class Formats {
  private Formats() {}

  /** The first that recognises a file reads it. */
  static List<Format> all(SourceSettings source) {
    return List.of(
        new FixedWidthFormat(source),
        new FixmlFormat(),
        new FlexXmlFormat(source),
        new FixFormat(),
        new FlexCsvFormat(source),
        new ActivityStatementFormat(),
        new TwsFormat(),
        new SchwabFormat(),
        new FidelityFormat(),
        new TastytradeFormat());
  }
}
